#include "base/mapped_file.hpp"

#include "base/files.hpp"
#include "base/platform/files.hpp"

namespace hexcone {

MappedFile::MappedFile(const std::filesystem::path& path) {
  constexpr std::size_t kMostCopied = std::size_t{256} << 20;
  if (path == "-") {
    copy_ = read_standard_input(kMostCopied);
    return;
  }
  try {
    if (!platform::is_stream(path)) {
      size_ = std::filesystem::file_size(path);
      mapping_ = platform::map_file(platform::open_file(path, platform::Access::Read).get(), size_);
    }
  } catch (const std::system_error&) {
    mapping_ = nullptr;
  }
  // This also gives the error, if there is one.
  if (!mapping_) copy_ = read_file(path, kMostCopied);
}

}  // namespace hexcone
