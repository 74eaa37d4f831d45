#pragma once

#define WIN32_LEAN_AND_MEAN
#include <io.h>
#include <windows.h>

#include <cstdio>
#include <memory>
#include <system_error>

namespace hexcone::platform {

[[noreturn]] inline void throw_last_error() {
  throw std::system_error(static_cast<int>(GetLastError()), std::system_category());
}

inline void require(BOOL succeeded) {
  if (succeeded == FALSE) throw_last_error();
}

struct HandleCloser {
  void operator()(HANDLE handle) const { CloseHandle(handle); }
};
using OwnedHandle = std::unique_ptr<void, HandleCloser>;

inline HANDLE handle_of(std::FILE* file) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the C library gives a handle as a number
  return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(file)));
}

}  // namespace hexcone::platform
