#pragma once

#include "conformance/check.hpp"
#include "foreign/adapter.hpp"
#include "kernel/harness.hpp"

namespace hexcone::foreign {

// The shape of one of the library's functions.
Wanted wanted_for(const conformance::Check& check, double hue_unit = 1);

// "turns", "degrees" or "radians", as the size of one turn.
double hue_unit_named(std::string_view name);

// Someone else's file, whose functions can be run.
class Shader {
 public:
  struct Call {
    std::string function;
    std::optional<Wanted> wanted{};  // by default, the function's own shape
  };

  explicit Shader(Source source);

  // Those that take and give floats, each with its place and what its name suggests it is.
  std::string candidates() const;

  // Each function on the result of the one before, as GLSL for the variant.
  kernel::Kernel kernel(const std::vector<Call>& calls, const kernel::Variant& variant = {});

  const Source& source() const { return source_; }

 private:
  std::vector<Prototype> overloads(const std::string& name) const;

  Source source_;
  std::vector<Declaration> declarations_;
  std::vector<Prototype> functions_;
};

// The library's function that a name such as RgbToHsv or rgb2hsv suggests, or null.
const catalog::Entry* suggested_conversion(std::string_view name);

}  // namespace hexcone::foreign
