#include "platform/files.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <array>
#include <string>

#include "platform/posix/calls.hpp"

namespace hexcone::platform {

File open_file(const std::filesystem::path& path, Access access) {
  constexpr std::array kFlags{O_RDONLY, O_WRONLY, O_WRONLY | O_CREAT | O_EXCL};
  const int descriptor = open(path.c_str(), kFlags.at(static_cast<std::size_t>(access)), 0666);
  File file(descriptor < 0 ? nullptr : fdopen(descriptor, access == Access::Read ? "rb" : "wb"));
  if (!file) throw_errno();
  return file;
}

bool is_stream(const std::filesystem::path& path) {
  std::error_code ignored;
  return std::filesystem::is_other(path, ignored);
}

void flush_to_disk(std::FILE* file) {
  if (fsync(fileno(file)) != 0) throw_errno();
}

void replace_file(const std::filesystem::path& destination, const std::filesystem::path& with) {
  std::error_code is_new;
  const std::filesystem::file_status old = std::filesystem::status(destination, is_new);
  if (!is_new) std::filesystem::permissions(with, old.permissions(), is_new);
  std::filesystem::rename(with, destination);
}

bool is_lack_of_room(const std::error_code& error) {
  return error.value() == ENOSPC || error.value() == EDQUOT || error.value() == EFBIG;
}

std::shared_ptr<const char> map_file(std::FILE* file, std::size_t size) {
  void* const start = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, fileno(file), 0);
  if (start == MAP_FAILED) return nullptr;  // NOLINT(performance-no-int-to-ptr): POSIX's macro
  return {static_cast<const char*>(start), [=](const char*) { munmap(start, size); }};
}

std::vector<std::filesystem::path> font_files(bool fixed_width) {
  const std::string dejavu = fixed_width ? "DejaVuSansMono.ttf" : "DejaVuSans.ttf";
  return {"/usr/share/fonts/truetype/dejavu/" + dejavu, "/usr/share/fonts/TTF/" + dejavu,
          "/usr/share/fonts/dejavu/" + dejavu,
          fixed_width ? "/System/Library/Fonts/Menlo.ttc"
                      : "/System/Library/Fonts/Supplemental/Arial.ttf"};
}

}  // namespace hexcone::platform
