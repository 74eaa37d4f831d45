#pragma once

#include <cstdlib>
#include <optional>
#include <string>

#include "base/platform/program.hpp"

namespace hexcone::tests {

// Sets an environment variable, which is how Mesa takes options, and puts the old value back.
class ScopedVariable {
 public:
  ScopedVariable(const char* name, const std::string& value) : name_(name) {
    if (const char* old = std::getenv(name)) old_ = old;
    platform::set_variable(name, value);
  }
  ScopedVariable(const ScopedVariable&) = delete;
  ScopedVariable& operator=(const ScopedVariable&) = delete;
  ~ScopedVariable() { platform::set_variable(name_, old_); }

 private:
  const char* name_;
  std::optional<std::string> old_;
};

}  // namespace hexcone::tests
