#include "base/platform/files.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#include <copyfile.h>
#else
#include <sys/xattr.h>
#endif

#include <cstring>
#include <string>

#include "base/platform/posix/calls.hpp"

namespace hexcone::platform {
namespace {

File file_of(int descriptor, const char* mode) {
  File file(descriptor < 0 ? nullptr : fdopen(descriptor, mode));
  if (!file) throw_errno();
  return file;
}

// They hold the access control list, and a desktop's tags and ratings.
void copy_extended_attributes(const std::filesystem::path& from, int to) {
#ifdef __APPLE__
  const File source(std::fopen(from.c_str(), "rb"));
  if (source) fcopyfile(fileno(source.get()), to, nullptr, COPYFILE_ACL | COPYFILE_XATTR);
#else
  // The folder may have handed down a list that the old file does not have.
  fremovexattr(to, "system.posix_acl_access");
  constexpr std::size_t kMostBytes = 65536;  // Linux's limit on both
  std::string names(kMostBytes, '\0');
  std::string value(kMostBytes, '\0');
  listxattr(from.c_str(), names.data(), names.size());
  for (const char* name = names.c_str(); *name != '\0'; name += std::strlen(name) + 1) {
    const ssize_t size = getxattr(from.c_str(), name, value.data(), value.size());
    if (size >= 0) fsetxattr(to, name, value.data(), static_cast<std::size_t>(size), 0);
  }
#endif
}

}  // namespace

File open_file(const std::filesystem::path& path, Access access) {
  if (access == Access::Read) return file_of(open(path.c_str(), O_RDONLY), "rb");
  return file_of(open(path.c_str(), O_WRONLY), "wb");
}

File create_file(const std::filesystem::path& path, const std::filesystem::path& like) {
  struct stat old {};
  const bool replaces = stat(like.c_str(), &old) == 0;
  File file =
      file_of(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL, replaces ? 0600 : 0666), "wb");
  if (!replaces) return file;
  const int descriptor = fileno(file.get());
  const bool keeps_group = fchown(descriptor, old.st_uid, old.st_gid) == 0 ||
                           fchown(descriptor, static_cast<uid_t>(-1), old.st_gid) == 0;
  copy_extended_attributes(like, descriptor);
  // Another group gets no more than everyone had. Some file systems have no permissions to set.
  const mode_t mode = old.st_mode & 0777;
  fchmod(descriptor, keeps_group ? mode : mode & (0707 | (mode & 07) << 3));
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
