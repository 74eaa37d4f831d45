#include "helpers/scratch_folder.hpp"

#include <cstdlib>
#include <fstream>
#include <stdexcept>

#include "base/files.hpp"

namespace hexcone::tests {

namespace fs = std::filesystem;

ScratchFolder::ScratchFolder() {
  std::string pattern = (fs::temp_directory_path() / "hexcone 色 XXXXXX").string();
  if (!mkdtemp(pattern.data())) throw std::runtime_error("cannot make " + pattern);
  path_ = pattern;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

std::string ScratchFolder::write(std::string_view name, std::string_view bytes) const {
  fs::create_directories((path_ / name).parent_path());
  std::ofstream(path_ / name, std::ios::binary) << bytes;
  return *this / name;
}

std::size_t ScratchFolder::file_count() const {
  return static_cast<std::size_t>(std::distance(fs::directory_iterator(path_), {}));
}

std::string project_file(std::string_view name) {
  return read_file(fs::path(HEXCONE_PROJECT_DIR) / name);
}

}  // namespace hexcone::tests
