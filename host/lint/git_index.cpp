#include "lint/git_index.hpp"

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/mapped_file.hpp"
#include "base/text.hpp"

namespace hexcone::lint {
namespace {

// In a submodule or a second work tree, a file says where the real folder is.
std::filesystem::path folder_named_in(const std::filesystem::path& file, std::string_view prefix) {
  return file.parent_path() / trim(read_file(file).substr(prefix.size()));
}

std::size_t hash_size(const std::filesystem::path& git) {
  const std::filesystem::path common =
      exists(git / "commondir") ? folder_named_in(git / "commondir", "") : git;
  const std::string config = lower_case(read_file(common / "config"));
  return config.find("objectformat = sha256") == std::string::npos ? 20 : 32;
}

// Throws std::out_of_range if it ends too soon.
void add_entries(std::string_view index, std::size_t hash_bytes, std::vector<std::string>& paths) {
  const auto byte = [&](std::size_t at) -> std::size_t {
    return static_cast<unsigned char>(index.at(at));
  };
  const std::size_t version = byte(7);
  if (!index.starts_with("DIRC") || version < 2 || version > 4)
    throw InputError("its index is of an unknown version");
  std::string path;
  std::size_t at = 12;
  for (std::size_t count = byte(8) << 24 | byte(9) << 16 | byte(10) << 8 | byte(11); count != 0;
       --count) {
    const std::size_t start = at;
    at += 40 + hash_bytes;
    at += (byte(at) & 0x40) != 0 ? 4U : 2U;
    // Version 4 says how much of the last path to take back, and has no padding.
    std::size_t dropped = path.size();
    if (version == 4) {
      for (dropped = byte(at) & 0x7F; byte(at++) > 0x7F;)
        dropped = (dropped + 1) << 7 | (byte(at) & 0x7F);
    }
    path.erase(path.size() - dropped);
    for (; byte(at) != 0; ++at) path += index[at];
    at = version == 4 ? at + 1 : start + (at - start + 8) / 8 * 8;
    paths.push_back(path);
  }
}

}  // namespace

std::vector<std::string> tracked_paths(const std::filesystem::path& top) try {
  const std::filesystem::path git =
      is_directory(top / ".git") ? top / ".git" : folder_named_in(top / ".git", "gitdir:");
  std::vector<std::string> paths;
  // A split index keeps most of its entries in a second file.
  for (const std::filesystem::path& file : std::filesystem::directory_iterator(git)) {
    if (file.filename() == "index" || file.stem() == "sharedindex")
      add_entries(MappedFile(file).bytes(), hash_size(git), paths);
  }
  return paths;
} catch (const std::out_of_range&) {
  throw InputError("its index is damaged");
} catch (const std::filesystem::filesystem_error& error) {
  throw InputError("{}", error.code().message());
}

}  // namespace hexcone::lint
