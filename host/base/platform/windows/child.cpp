#include "base/platform/child.hpp"

#include "base/platform/windows/calls.hpp"
// It needs <windows.h> first.
#include <psapi.h>

#include <array>
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include "base/platform/program.hpp"

namespace hexcone::platform {
namespace {

[[noreturn]] void lacks_other_programs() {
  throw std::system_error(std::make_error_code(std::errc::not_supported));
}

HANDLE inheritable(HANDLE handle) {
  SetHandleInformation(handle, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  return handle;
}

// Its processes end when its last handle closes, and crash without a dialog.
OwnedHandle make_job_object() {
  OwnedHandle object(CreateJobObjectW(nullptr, nullptr));
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
  limits.BasicLimitInformation.LimitFlags =
      JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
  require(SetInformationJobObject(object.get(), JobObjectExtendedLimitInformation, &limits,
                                  sizeof limits));
  return object;
}

}  // namespace

std::filesystem::path own_file() {
  // The longest path that Windows has.
  std::wstring path(32768, L'\0');
  path.resize(GetModuleFileNameW(nullptr, path.data(), static_cast<DWORD>(path.size())));
  return path;
}

struct Child::Process {
  OwnedHandle job_object = make_job_object();
  OwnedHandle handle;
  OwnedHandle pipe;
};

Child::Child(const std::string& job) : process_(std::make_unique<Process>()) {
  HANDLE reading = nullptr;
  HANDLE writing = nullptr;
  require(CreatePipe(&reading, &writing, nullptr, 65536));
  process_->pipe.reset(reading);
  const OwnedHandle childs_end(inheritable(writing));

  STARTUPINFOW start{};
  start.cb = sizeof start;
  start.dwFlags = STARTF_USESTDHANDLES;
  start.hStdInput = inheritable(GetStdHandle(STD_INPUT_HANDLE));
  start.hStdOutput = inheritable(GetStdHandle(STD_OUTPUT_HANDLE));
  start.hStdError = inheritable(GetStdHandle(STD_ERROR_HANDLE));
  std::wstring command = GetCommandLineW();
  PROCESS_INFORMATION started{};
  set_variable(kJobVariable, std::to_string(reinterpret_cast<std::uintptr_t>(writing)) + " " + job);
  const BOOL succeeded = CreateProcessW(own_file().c_str(), command.data(), nullptr, nullptr, TRUE,
                                        CREATE_SUSPENDED, nullptr, nullptr, &start, &started);
  const DWORD failure = GetLastError();
  set_variable(kJobVariable, std::nullopt);
  SetLastError(failure);
  require(succeeded);
  process_->handle.reset(started.hProcess);
  const OwnedHandle thread(started.hThread);
  AssignProcessToJobObject(process_->job_object.get(), started.hProcess);
  ResumeThread(thread.get());
}

Child::Child(const Launch& /*launch*/) { lacks_other_programs(); }

Child::~Child() = default;

// NOLINTBEGIN(readability-convert-member-functions-to-static): POSIX has one header with this
void Child::write(std::string_view /*bytes*/) { lacks_other_programs(); }
void Child::end_input() { lacks_other_programs(); }
// NOLINTEND(readability-convert-member-functions-to-static)

bool Child::read(std::string& answer) {
  DWORD size = 0;
  if (PeekNamedPipe(process_->pipe.get(), nullptr, 0, nullptr, &size, nullptr) == FALSE)
    return false;
  if (size == 0) {
    Sleep(10);
    return true;
  }
  std::array<char, 65536> block{};
  require(ReadFile(process_->pipe.get(), block.data(), DWORD{block.size()}, &size, nullptr));
  answer.append(block.data(), size);
  return true;
}

std::size_t Child::resident_bytes() const {
  PROCESS_MEMORY_COUNTERS memory{};
  GetProcessMemoryInfo(process_->handle.get(), &memory, sizeof memory);
  return memory.WorkingSetSize;
}

void Child::stop() { TerminateProcess(process_->handle.get(), 1); }

std::string Child::wait() {
  WaitForSingleObject(process_->handle.get(), INFINITE);
  DWORD status = 1;
  GetExitCodeProcess(process_->handle.get(), &status);
  std::ostringstream text;
  if (status != 0) text << "status " << std::showbase << std::hex << status;
  return text.str();
}

bool tell_parent(std::string_view bytes) {
  const char* const job = std::getenv(kJobVariable);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the environment holds only text
  auto* const pipe = reinterpret_cast<HANDLE>(job ? std::stoull(job) : 0);
  DWORD written = 0;
  WriteFile(pipe, bytes.data(), static_cast<DWORD>(bytes.size()), &written, nullptr);
  return written == bytes.size();
}

void answer_parent(std::string_view answer) {
  const bool is_sent = tell_parent(answer);
  std::fflush(stderr);
  TerminateProcess(GetCurrentProcess(), is_sent ? 0 : 1);
  std::abort();
}

}  // namespace hexcone::platform
