#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace hexcone::tests {

// A temporary folder, removed with all that it holds. Its name has a space and is not ASCII.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  const std::filesystem::path& path() const { return path_; }
  std::string operator/(std::string_view name) const { return (path_ / name).string(); }

  // Returns the file's path.
  std::string write(std::string_view name, std::string_view bytes) const;

  std::size_t file_count() const;

 private:
  std::filesystem::path path_;
};

std::string project_file(std::string_view name);

}  // namespace hexcone::tests
