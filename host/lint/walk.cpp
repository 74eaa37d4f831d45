#include "lint/walk.hpp"

#include <algorithm>
#include <array>
#include <fstream>
#include <set>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "lint/foreign/shader_text.hpp"
#include "lint/git_index.hpp"
#include "lint/ignore.hpp"

namespace hexcone::lint {
namespace {

namespace fs = std::filesystem;

// Most files of no known kind are assets, which need not be read whole.
bool may_be_source(const fs::directory_entry& file) {
  constexpr std::uintmax_t kMostBytes = 1 << 20;
  std::array<char, 256> start{};
  start.fill(' ');
  std::error_code error;
  if (file.path().filename().string().starts_with('.') || file.file_size(error) > kMostBytes)
    return false;
  std::ifstream stream(file.path(), std::ios::binary);
  return stream.is_open() && stream.read(start.data(), start.size()).gcount() != 0 &&
         std::ranges::count(start, '\0') == 0;
}

class Walker {
 public:
  Walk found;

  void add_named(const fs::path& path) {
    std::error_code error;
    const fs::path real = fs::canonical(path, error);
    if (error) throw InputError("cannot read '{}': {}", printable(path.string()), error.message());
    if (!fs::is_directory(real) && !fs::is_regular_file(real))
      throw InputError("'{}' is neither a file nor a folder", printable(path.string()));
    if (fs::is_directory(real)) return add_folder(path, real, rules_above(real), false);
    add_file(path, true);
  }

  void add_unfollowed_links() {
    for (const fs::path& link : links_to_folders_) {
      if (std::error_code ignored; !seen_.contains(fs::canonical(link, ignored)))
        not_read(link, "it is a link to a folder. Name that too, to have it read");
    }
  }

 private:
  void not_read(const fs::path& path, const std::string& cause) {
    found.not_read.push_back({printable(path.lexically_normal().string()), printable(cause)});
  }

  void add_rules(IgnoreRules& rules, const fs::path& folder, const char* name) try {
    if (std::error_code ignored; fs::is_regular_file(folder / name, ignored))
      rules.add(folder.generic_string(), decode_text(read_file(folder / name)));
  } catch (const InputError& error) {
    not_read(folder / name, error.what());
  }

  static bool is_repository(const fs::path& folder) {
    std::error_code ignored;
    return fs::exists(folder / ".git", ignored);
  }

  // Gives the rules that hold in the folder. Those of one repository end where another starts.
  IgnoreRules enter(const fs::path& folder, IgnoreRules rules) {
    if (is_repository(folder)) {
      rules = {};
      add_rules(rules, folder, ".git/info/exclude");
      try {
        for (const std::string& it : tracked_paths(folder))
          tracked_.insert((folder / it).generic_string() + "/");
      } catch (const InputError& error) {
        not_read(
            folder / ".git",
            fmt::format("tracked files that match an ignore rule are missed: {}", error.what()));
      }
    }
    add_rules(rules, folder, ".gitignore");
    return rules;
  }

  // Those of the repository that the folder is in.
  IgnoreRules rules_above(fs::path folder) {
    std::vector<fs::path> folders;
    for (; !is_repository(folder); folders.push_back(folder)) {
      if (folder == folder.parent_path()) return {};
      folder = folder.parent_path();
    }
    IgnoreRules rules;
    std::ranges::reverse(folders);
    for (const fs::path& it : folders) rules = enter(it, rules);
    return rules;
  }

  // The file, or any file in the folder.
  bool is_tracked(const fs::path& path) const {
    const std::string start = path.generic_string() + "/";
    const auto next = tracked_.lower_bound(start);
    return next != tracked_.end() && next->starts_with(start);
  }

  void add_file(const fs::path& path, bool is_named) {
    std::error_code ignored;
    if (seen_.insert(fs::weakly_canonical(path, ignored)).second)
      found.files.push_back({path.lexically_normal(), is_named});
  }

  // In a folder that is ignored, only what git tracks is taken.
  void add_folder(const fs::path& path, const fs::path& real, IgnoreRules rules, bool is_ignored) {
    seen_.insert(real);
    rules = enter(real, std::move(rules));
    is_ignored = is_ignored && !is_repository(real);
    for (const fs::directory_entry& entry : entries_of(path)) {
      std::error_code error;
      const fs::path name = entry.path().filename();
      const foreign::FileKind kind = foreign::kind_of_file(name.string());
      const bool is_folder = entry.is_directory(error);
      if (name == ".git" || (!is_folder && !error && kind == foreign::FileKind::Other)) continue;
      const bool matches = is_ignored || rules.ignores((real / name).generic_string(), is_folder);
      if (matches && !is_tracked(real / name)) continue;
      if (!is_folder) {
        add_found(entry, kind);
      } else if (entry.is_symlink(error)) {
        links_to_folders_.push_back(entry.path());
      } else {
        add_folder(entry.path(), real / name, rules, matches);
      }
    }
  }

  std::vector<fs::directory_entry> entries_of(const fs::path& folder) {
    std::vector<fs::directory_entry> entries;
    std::error_code error;
    for (fs::directory_iterator it(folder, error); !error && it != fs::directory_iterator();
         it.increment(error))
      entries.push_back(*it);
    if (error) not_read(folder, error.message());
    std::sort(entries.begin(), entries.end());
    return entries;
  }

  void add_found(const fs::directory_entry& entry, foreign::FileKind kind) {
    std::error_code error;
    if (fs::is_regular_file(entry.path(), error)) {
      if (kind != foreign::FileKind::Unknown || may_be_source(entry)) add_file(entry.path(), false);
      return;
    }
    // A broken link with another name may have led to a folder.
    if (error || kind == foreign::FileKind::Shader)
      not_read(entry.path(), error ? error.message() : "it is not a plain file");
  }

  std::set<fs::path> seen_;
  std::set<std::string> tracked_;  // each with a last '/'
  std::vector<fs::path> links_to_folders_;
};

}  // namespace

Walk walk(const std::vector<std::string>& paths) {
  Walker walker;
  for (const std::string& path : paths) walker.add_named(path);
  walker.add_unfollowed_links();
  return std::move(walker.found);
}

}  // namespace hexcone::lint
