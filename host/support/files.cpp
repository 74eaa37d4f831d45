#include "support/files.hpp"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include "support/error.hpp"
#include "support/interruption.hpp"

namespace hexcone {
namespace {

namespace fs = std::filesystem;

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

[[noreturn]] void cannot_read(const fs::path& path) {
  throw InputError("cannot read '{}': {}", path.string(), std::generic_category().message(errno));
}

[[noreturn]] void cannot_write(const fs::path& path, int cause) {
  const bool lacks_room = cause == ENOSPC || cause == EDQUOT || cause == EFBIG;
  throw InputError("cannot write '{}': {}. {}", path.string(),
                   std::generic_category().message(cause),
                   lacks_room ? "Make room, or name a file on another disk."
                              : "Name a file in a folder that you can write to.");
}

// A pipe or a device cannot be replaced by renaming; it has to be written in place.
bool is_stream(const fs::path& path) {
  std::error_code ignored;
  return fs::is_other(fs::status(path, ignored));
}

using Producer = std::function<void(const Sink&)>;

void put(std::FILE* file, const Producer& produce, const fs::path& path) {
  produce([&](std::string_view bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size()) cannot_write(path, errno);
  });
  if (std::fflush(file) != 0) cannot_write(path, errno);
}

// A temporary file beside its destination, which takes the destination's place or vanishes.
class Draft {
 public:
  explicit Draft(const fs::path& path) : path_(path) {
    std::error_code error;
    // Following links keeps a symbolic link a link.
    destination_ = fs::weakly_canonical(path, error);
    if (error) cannot_write(path, error.value());
    if (fs::is_directory(destination_) || !destination_.has_filename()) cannot_write(path, EISDIR);
    if (fs::exists(destination_) && access(destination_.c_str(), W_OK) != 0) {
      cannot_write(path, errno);
    }
    temporary_ = destination_.parent_path() / fmt::format(".hexcone-{}.tmp", getpid());
    remove_if_interrupted(temporary_);
    file_.reset(std::fopen(temporary_.c_str(), "wbx"));
    if (!file_) cannot_write(path, errno);
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    std::error_code ignored;
    fs::remove(temporary_, ignored);
    remove_if_interrupted({});
  }

  void publish(const Producer& produce) {
    put(file_.get(), produce, path_);
    if (fsync(fileno(file_.get())) != 0) cannot_write(path_, errno);
    std::error_code error;
    if (fs::exists(destination_)) {
      fs::permissions(temporary_, fs::status(destination_).permissions(), error);
    }
    fs::rename(temporary_, destination_, error);
    if (error) cannot_write(path_, error.value());
  }

 private:
  fs::path path_;
  fs::path destination_;
  fs::path temporary_;
  File file_;
};

}  // namespace

std::string text_of(const std::vector<TextFile>& files, std::string_view name) {
  for (const TextFile& file : files) {
    if (file.name == name) return file.text;
  }
  throw std::out_of_range(fmt::format("no file is named {}", name));
}

std::string read_file(const fs::path& path, std::size_t limit) {
  const File file(std::fopen(path.c_str(), "rb"));
  if (!file) cannot_read(path);
  std::string bytes;
  std::array<char, 65536> block{};
  while (const std::size_t size = std::fread(block.data(), 1, block.size(), file.get())) {
    if (bytes.size() + size > limit) {
      throw InputError("cannot read '{}': it is over the limit of {} MB", path.string(),
                       limit >> 20);
    }
    bytes.append(block.data(), size);
  }
  if (std::ferror(file.get()) != 0) cannot_read(path);
  return bytes;
}

void write_file(const fs::path& path, std::string_view bytes) {
  write_file(path, [&](const Sink& sink) { sink(bytes); });
}

void write_file(const fs::path& path, const Producer& produce) {
  if (!is_stream(path)) return Draft(path).publish(produce);
  const File file(std::fopen(path.c_str(), "wb"));
  if (!file) cannot_write(path, errno);
  put(file.get(), produce, path);
}

void require_writable(const fs::path& path) {
  if (is_stream(path)) return;
  const Draft probe(path);
}

}  // namespace hexcone
