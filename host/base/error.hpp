#pragma once

#include <fmt/format.h>

#include <stdexcept>
#include <utility>

namespace hexcone {

// A failure to tell the user about. Its message names the cause and, where there is one, the
// remedy.
class Error : public std::runtime_error {
 public:
  template <typename... Values>
  explicit Error(fmt::format_string<Values...> format, Values&&... values)
      : std::runtime_error(fmt::format(format, std::forward<Values>(values)...)) {}
};

// Bad usage or bad input: exit status 2.
class InputError : public Error {
  using Error::Error;
};

// A driver is missing or has failed: exit status 3.
class DriverError : public Error {
  using Error::Error;
};

}  // namespace hexcone
