#include "viewer/file_browser.hpp"

#include <algorithm>
#include <tuple>

#include "base/encoding.hpp"
#include "base/text.hpp"
#include "image/format.hpp"

namespace hexcone::viewer {

namespace fs = std::filesystem;

FileKind kind_of(const fs::path& path) {
  if (!path.has_extension()) return FileKind::Other;
  const std::string extension = lower_case(path.extension().string()).substr(1);
  if (extension == "cube") return FileKind::Lut;
  for (const char* it : {"glsl", "frag", "fs", "fsh"}) {
    if (extension == it) return FileKind::Shader;
  }
  return extension == "mpo" || image::format_with_extension(extension) != nullptr
             ? FileKind::Picture
             : FileKind::Other;
}

void FileBrowser::read_folder() {
  std::vector<std::tuple<bool, std::string, fs::path>> found;
  std::error_code fault;
  for (fs::directory_iterator it(folder_, fault); !fault && it != fs::directory_iterator();
       it.increment(fault)) {
    std::error_code dangling;
    const bool is_folder = it->is_directory(dangling);
    const std::string name = lower_case(it->path().filename().string());
    if (!name.starts_with('.') && (is_folder || kind_of(it->path()) != FileKind::Other))
      found.emplace_back(!is_folder, name, it->path());
  }
  std::ranges::sort(found);

  const std::string heading = as_utf8(folder_.filename().string()) + "/" +
                              (fault ? " cannot be read: " + fault.message() : "");
  paths_ = {folder_.parent_path()};
  items_ = {{.name = "../", .group = heading, .leads_on = true}};
  for (const auto& [is_file, order, path] : found) {
    paths_.push_back(path);
    items_.push_back({.name = as_utf8(path.filename().string()) + (is_file ? "" : "/"),
                      .group = heading,
                      .leads_on = !is_file});
  }
}

std::optional<std::string> FileBrowser::button() {
  bool is_open = false;
  const auto items = [&] {
    is_open = true;
    if (items_.empty()) read_folder();
    return items_;
  };
  const std::optional<std::size_t> choice = list_button("Browse", items, 'b');
  if (choice && !items_[*choice].leads_on) return paths_[*choice].string();
  if (choice) folder_ = paths_[*choice];
  if (choice || !is_open) items_.clear();
  return {};
}

}  // namespace hexcone::viewer
