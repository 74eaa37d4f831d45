#include "support/mapped_file.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "support/files.hpp"

namespace hexcone {

MappedFile::MappedFile(const std::filesystem::path& path) {
  std::error_code not_a_file;
  size_ = std::filesystem::file_size(path, not_a_file);
  if (const int file = not_a_file ? -1 : open(path.c_str(), O_RDONLY); file != -1) {
    void* mapping = mmap(nullptr, size_, PROT_READ, MAP_PRIVATE, file, 0);
    close(file);
    if (mapping != MAP_FAILED)
      mapping_ = mapping;  // NOLINT(performance-no-int-to-ptr): POSIX's macro
  }
  // This also gives the error, if there is one.
  if (!mapping_) copy_ = read_file(path, std::size_t{256} << 20);
}

MappedFile::~MappedFile() {
  if (mapping_) munmap(mapping_, size_);
}

}  // namespace hexcone
