#include "base/files.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <random>
#include <system_error>

#include "base/error.hpp"
#include "base/platform/files.hpp"
#include "base/platform/program.hpp"

namespace hexcone {
namespace {

namespace fs = std::filesystem;
using platform::Access;
using platform::File;

[[noreturn]] void throw_errno() { throw std::system_error(errno, std::generic_category()); }

// In C's words where it has any, so that they are the same on every system.
std::string cause_of(const std::system_error& error) {
  return error.code().default_error_condition().message();
}

[[noreturn]] void cannot_write(const fs::path& path, const std::system_error& error) {
  throw InputError("cannot write '{}': {}. {}", path.string(), cause_of(error),
                   platform::is_lack_of_room(error.code())
                       ? "Make room, or name a file on another disk."
                       : "Both the file and its folder must be writable.");
}

std::string read_to_end(std::FILE* file, const fs::path& name, std::size_t limit) {
  std::string bytes;
  std::array<char, 65536> block{};
  while (const std::size_t size = std::fread(block.data(), 1, block.size(), file)) {
    if (bytes.size() + size > limit) {
      throw InputError("cannot read '{}': it is over the limit of {} MB", name.string(),
                       limit >> 20);
    }
    bytes.append(block.data(), size);
  }
  if (std::ferror(file) != 0)
    throw InputError("cannot read '{}': {}", name.string(), std::generic_category().message(errno));
  return bytes;
}

void put(std::FILE* file, const Producer& produce) {
  produce([&](std::string_view bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size()) throw_errno();
  });
  if (std::fflush(file) != 0) throw_errno();
}

// With its links followed, even one to a file that is not there yet.
fs::path destination_of(const fs::path& path) {
  // It throws on a loop.
  const fs::path real = fs::weakly_canonical(fs::absolute(path));
  return fs::is_symlink(real) ? destination_of(real.parent_path() / fs::read_symlink(real)) : real;
}

// A temporary file beside its destination, which takes the destination's place or vanishes.
class Draft {
 public:
  // Following links keeps a symbolic link a link.
  explicit Draft(const fs::path& path) : destination_(destination_of(path)) {
    if (fs::is_directory(destination_) || !destination_.has_filename())
      throw std::system_error(std::make_error_code(std::errc::is_a_directory));
    // Renaming would replace even a file that is read-only.
    if (fs::exists(destination_)) platform::open_file(destination_, Access::Write);
    // No draft that a killed run has left can have this name.
    std::random_device chance;
    temporary_ =
        destination_.parent_path() / fmt::format(".hexcone-{:08x}{:08x}.tmp", chance(), chance());
    platform::remove_if_interrupted(temporary_);
    file_ = platform::create_file(temporary_, destination_);
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    file_.reset();
    std::error_code ignored;
    fs::remove(temporary_, ignored);
    platform::remove_if_interrupted({});
  }

  void publish(const Producer& produce) {
    put(file_.get(), produce);
    platform::flush_to_disk(file_.get());
    file_.reset();
    platform::replace_file(destination_, temporary_);
  }

 private:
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

std::string read_file(const fs::path& path, std::size_t limit) try {
  return read_to_end(platform::open_file(path, Access::Read).get(), path, limit);
} catch (const std::system_error& error) {
  throw InputError("cannot read '{}': {}", path.string(), cause_of(error));
}

std::string read_standard_input(std::size_t limit) { return read_to_end(stdin, "stdin", limit); }

void write_standard_output(std::string_view bytes) {
  if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) != bytes.size() ||
      std::fflush(stdout) != 0)
    throw InputError("cannot write to standard output: {}", std::generic_category().message(errno));
}

void write_file(const fs::path& path, std::string_view bytes) {
  write_file(path, [&](const Sink& sink) { sink(bytes); });
}

void write_file(const fs::path& path, const Producer& produce) try {
  if (!platform::is_stream(path)) return Draft(path).publish(produce);
  put(platform::open_file(path, Access::Write).get(), produce);
} catch (const std::system_error& error) {
  cannot_write(path, error);
}

bool is_same_file(const fs::path& a, const fs::path& b) try {
  std::error_code one_is_absent;
  return fs::equivalent(a, b, one_is_absent) || destination_of(a) == destination_of(b);
} catch (const fs::filesystem_error&) {
  return false;  // reading or writing it gives the error
}

void require_writable(const fs::path& path) try {
  if (platform::is_stream(path)) return;
  const Draft probe(path);
} catch (const std::system_error& error) {
  cannot_write(path, error);
}

}  // namespace hexcone
