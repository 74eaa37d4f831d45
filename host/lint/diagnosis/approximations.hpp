#pragma once

#include <functional>
#include <string>
#include <vector>

#include "run/kernel/values.hpp"

namespace hexcone::diagnosis {

// What people knowingly write in place of one of our functions.
struct Approximation {
  std::string of;
  std::string name;
  std::function<kernel::Value(const kernel::Arguments&)> evaluate;
  bool is_common = false;       // enough to be looked for inside a longer route
  bool is_commonplace = false;  // as arithmetic that has nothing to do with colour
  double gamma = 0;             // of a plain one
  double lacks = 0;  // a constant of the exact form, which nobody who meant this would write
};

const std::vector<Approximation>& approximations();

}  // namespace hexcone::diagnosis
