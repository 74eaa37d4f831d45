#pragma once

#include <cerrno>
#include <system_error>

namespace hexcone::platform {

[[noreturn]] inline void throw_errno(int error = errno) {
  throw std::system_error(error, std::generic_category());
}

// What start_program() was given, which a Child is given too.
inline char** own_argv = nullptr;

}  // namespace hexcone::platform
