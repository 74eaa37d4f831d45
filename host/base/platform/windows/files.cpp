#include "base/platform/files.hpp"

#include <fcntl.h>

#include <array>
#include <cstdint>

#include "base/platform/windows/calls.hpp"

namespace hexcone::platform {

namespace {

File open_as(const std::filesystem::path& path, bool reads, DWORD disposition, void* security) {
  std::error_code ignored;
  // Windows would only say that access is denied.
  if (std::filesystem::is_directory(path, ignored))
    throw std::system_error(std::make_error_code(std::errc::is_a_directory));
  SECURITY_ATTRIBUTES attributes{sizeof attributes, security, FALSE};
  // Sharing deletion lets Ctrl-C remove a file that is still open.
  HANDLE handle = CreateFileW(path.c_str(), reads ? GENERIC_READ : GENERIC_WRITE,
                              FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, &attributes,
                              disposition, FILE_ATTRIBUTE_NORMAL, nullptr);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): Windows's macro
  if (handle == INVALID_HANDLE_VALUE) throw_last_error();
  const int descriptor =
      _open_osfhandle(reinterpret_cast<std::intptr_t>(handle), reads ? _O_RDONLY : _O_WRONLY);
  File file(descriptor < 0 ? nullptr : _fdopen(descriptor, reads ? "rb" : "wb"));
  if (!file) throw std::system_error(errno, std::generic_category());
  return file;
}

// That part of the file's security descriptor. Empty if there is none.
std::vector<char> security_of(const std::filesystem::path& path, SECURITY_INFORMATION part) {
  DWORD size = 0;
  GetFileSecurityW(path.c_str(), part, nullptr, 0, &size);
  std::vector<char> descriptor(size);
  if (GetFileSecurityW(path.c_str(), part, descriptor.data(), size, &size) == FALSE) return {};
  return descriptor;
}

}  // namespace

File open_file(const std::filesystem::path& path, Access access) {
  return open_as(path, access == Access::Read, OPEN_EXISTING, nullptr);
}

File create_file(const std::filesystem::path& path, const std::filesystem::path& like) {
  std::vector<char> access = security_of(like, DACL_SECURITY_INFORMATION);
  File file = open_as(path, false, CREATE_NEW, access.empty() ? nullptr : access.data());
  if (std::vector<char> owner = security_of(like, OWNER_SECURITY_INFORMATION); !owner.empty())
    SetFileSecurityW(path.c_str(), OWNER_SECURITY_INFORMATION, owner.data());
  return file;
}

// Opening a pipe to ask would use it up. In full, NUL, CON and every pipe's name start alike.
bool is_stream(const std::filesystem::path& path) {
  std::array<wchar_t, MAX_PATH> full{};
  GetFullPathNameW(path.c_str(), MAX_PATH, full.data(), nullptr);
  return std::wstring_view(full.data()).starts_with(LR"(\\.\)");
}

void flush_to_disk(std::FILE* file) { require(FlushFileBuffers(handle_of(file))); }

void replace_file(const std::filesystem::path& destination, const std::filesystem::path& with) {
  require(MoveFileExW(with.c_str(), destination.c_str(),
                      MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH));
}

bool is_lack_of_room(const std::error_code& error) {
  return error == std::errc::no_space_on_device || error == std::errc::file_too_large;
}

std::shared_ptr<const char> map_file(std::FILE* file, std::size_t size) {
  const OwnedHandle mapping(
      CreateFileMappingW(handle_of(file), nullptr, PAGE_READONLY, 0, 0, nullptr));
  const void* start = mapping ? MapViewOfFile(mapping.get(), FILE_MAP_READ, 0, 0, size) : nullptr;
  if (start == nullptr) return nullptr;
  return {static_cast<const char*>(start), UnmapViewOfFile};
}

std::vector<std::filesystem::path> font_files(bool fixed_width) {
  std::array<wchar_t, MAX_PATH> windows{};
  GetWindowsDirectoryW(windows.data(), MAX_PATH);
  const std::filesystem::path fonts = std::filesystem::path(windows.data()) / "Fonts";
  if (fixed_width) return {fonts / "consola.ttf", fonts / "cour.ttf"};
  return {fonts / "segoeui.ttf", fonts / "tahoma.ttf"};
}

}  // namespace hexcone::platform
