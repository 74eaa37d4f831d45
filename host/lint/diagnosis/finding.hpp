#pragma once

#include <string>

namespace hexcone::diagnosis {

enum class Severity { Note, Warning, Error };

// In the function's own conventions, as its source would write the numbers.
struct Example {
  std::string colour{};  // its name, if it has one
  std::string input{};
  std::string actual{};
  std::string expected{};

  std::string sentence() const {
    const std::string given = colour.empty() ? input : input + ", which is " + colour + ",";
    return "For " + given + " it gives " + actual + ". It should give " + expected + ".";
  }
};

struct Finding {
  Severity severity = Severity::Note;
  std::string rule{};
  std::string what{};
  Example example{};  // empty if there is no input to show
  double codes = 0;   // the most that it is off; 255 for what is not a number
  std::string cause{};
};

}  // namespace hexcone::diagnosis
