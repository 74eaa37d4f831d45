#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string_view>
#include <system_error>
#include <vector>

// A failure is thrown as a std::system_error.
namespace hexcone::platform {

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

// `Write` opens what is there, and leaves its bytes.
enum class Access { Read, Write };

File open_file(const std::filesystem::path& path, Access access);

// A new file, which is refused if one is there. If `like` exists, the new one has its permissions
// before any byte is written, and its owner and extended attributes where this user may set them.
File create_file(const std::filesystem::path& path, const std::filesystem::path& like);

// A pipe or a device, which can be read only once and cannot be replaced.
bool is_stream(const std::filesystem::path& path);

void flush_to_disk(std::FILE* file);

// In one step, so that `destination` is always the old file or the new.
void replace_file(const std::filesystem::path& destination, const std::filesystem::path& with);

bool is_lack_of_room(const std::error_code& error);

// The first `size` bytes, mapped for as long as the pointer lives. Null if they cannot be.
std::shared_ptr<const char> map_file(std::FILE* file, std::size_t size);

// Where this system may keep a plain font, or one of fixed width. The best comes first.
std::vector<std::filesystem::path> font_files(bool fixed_width);

}  // namespace hexcone::platform
