#pragma once

#include "lint/foreign/adapter.hpp"
#include "run/kernel/harness.hpp"
#include "verify/conformance/check.hpp"

namespace hexcone::foreign {

// Whether each channel of the result comes from that channel of the colours alone.
bool is_per_channel(const conformance::Reference& reference);

// The shape of one of the library's functions.
CallShape call_shape_for(const conformance::Check& check, double hue_unit = 1);

// None if it takes or gives anything but floats.
std::optional<CallShape> own_shape(const Prototype& function);

// "turns", "degrees" or "radians", as the size of one turn.
double hue_unit_named(std::string_view name);

// One reading of someone else's file, whose functions can be run.
class Shader {
 public:
  struct Call {
    std::string function;
    std::optional<CallShape> wanted{};    // by default, the function's own shape
    std::optional<Prototype> overload{};  // by default, the nearest to that shape
  };

  explicit Shader(Source source);

  // All but main.
  const std::vector<Prototype>& functions() const { return functions_; }
  bool has_function(const std::string& name) const;
  // The name may start with some of its namespaces. One that it does not have is refused.
  std::vector<const Prototype*> overloads(const std::string& name) const;

  Adapter adapter(const Call& call, const std::string& name) const;

  // Each function on the result of the one before, as GLSL for the variant. Under a model it stays
  // in the source's language, and is not compiled yet.
  kernel::Kernel kernel(const std::vector<Call>& calls, const kernel::Variant& variant = {});

  // A compiler's log, with the files' names and what may help.
  std::string explained(std::string_view log) const;

  const Source& source() const { return source_; }
  const Declarations& declarations() const { return declarations_; }

 private:
  Source source_;
  Declarations declarations_;
  std::vector<Prototype> functions_;
};

// The first name that a compiler's log says is not declared, or nothing.
std::string undeclared_name(std::string_view log);

}  // namespace hexcone::foreign
