#include "base/platform/program.hpp"

#include "base/platform/windows/calls.hpp"
// It needs <windows.h> first.
#include <fcntl.h>
#include <shellapi.h>

#include <clocale>
#include <cstdlib>
#include <mutex>

#include "base/platform/child.hpp"

namespace hexcone::platform {
namespace {

// Windows calls the handler on a thread of its own.
std::mutex doomed_mutex;
std::filesystem::path doomed_path;
UINT first_code_page = 0;

// The console outlives this program.
void restore_console() { SetConsoleOutputCP(first_code_page); }

BOOL WINAPI on_interruption(DWORD /*event*/) {
  // Never unlocked, so that no other file is begun.
  doomed_mutex.lock();
  if (!doomed_path.empty()) DeleteFileW(doomed_path.c_str());
  if (!own_job()) std::fwrite(kInterrupted.data(), 1, kInterrupted.size(), stderr);
  restore_console();
  ExitProcess(CONTROL_C_EXIT);
}

std::string utf8_of(const wchar_t* wide) {
  const int size = WideCharToMultiByte(CP_UTF8, 0, wide, -1, nullptr, 0, nullptr, nullptr);
  std::string text(static_cast<std::size_t>(size), '\0');
  WideCharToMultiByte(CP_UTF8, 0, wide, -1, text.data(), size, nullptr, nullptr);
  text.pop_back();
  return text;
}

}  // namespace

// main()'s own arguments are in the system's code page, which lacks most letters.
std::vector<std::string> start_program(int /*argc*/, char** /*argv*/) {
  // By this, Microsoft's std::filesystem takes UTF-8. For MinGW's, see Utf8Paths.cmake.
  std::setlocale(LC_CTYPE, ".UTF8");
  for (std::FILE* stream : {stdin, stdout, stderr}) _setmode(_fileno(stream), _O_BINARY);
  first_code_page = GetConsoleOutputCP();
  SetConsoleOutputCP(CP_UTF8);
  std::atexit(restore_console);
  SetConsoleCtrlHandler(on_interruption, TRUE);

  int count = 0;
  wchar_t** const words = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> arguments;
  for (int i = 1; i < count; ++i) arguments.push_back(utf8_of(words[i]));
  LocalFree(words);
  return arguments;
}

void remove_if_interrupted(const std::filesystem::path& path) {
  const std::scoped_lock lock(doomed_mutex);
  doomed_path = path;
}

bool is_terminal(std::FILE* stream) {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(stream), &mode) != FALSE &&
         SetConsoleMode(handle_of(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != FALSE;
}

std::string system_name() {
  // GetVersionEx gives a program without a manifest the version of Windows 8.
  const auto get_version = reinterpret_cast<LONG(WINAPI*)(OSVERSIONINFOW*)>(
      reinterpret_cast<void*>(GetProcAddress(GetModuleHandleW(L"ntdll"), "RtlGetVersion")));
  OSVERSIONINFOW version{};
  version.dwOSVersionInfoSize = sizeof version;
  get_version(&version);
  SYSTEM_INFO system{};
  GetNativeSystemInfo(&system);
  return "Windows " + std::to_string(version.dwMajorVersion) + "." +
         std::to_string(version.dwMinorVersion) + "." + std::to_string(version.dwBuildNumber) +
         (system.wProcessorArchitecture == PROCESSOR_ARCHITECTURE_ARM64 ? " arm64" : " x86_64");
}

void set_variable(const char* name, const std::optional<std::string>& value) {
  _putenv_s(name, value.value_or("").c_str());
}

}  // namespace hexcone::platform
