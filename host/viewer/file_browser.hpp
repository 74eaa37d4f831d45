#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "viewer/lists.hpp"

namespace hexcone::viewer {

enum class FileKind { Picture, Lut, Shader, Other };

// By its extension.
FileKind kind_of(const std::filesystem::path& path);

// A button that opens a list of one folder, with the files that the viewer takes.
class FileBrowser {
 public:
  // Gives the file that was chosen in this frame.
  std::optional<std::string> button();

 private:
  void read_folder();

  std::filesystem::path folder_ = std::filesystem::current_path();
  std::vector<std::filesystem::path> paths_;
  std::vector<Item> items_;  // one for each path. Empty while the list is closed
};

}  // namespace hexcone::viewer
