#pragma once

#include "lint/diagnosis/cases.hpp"
#include "lint/diagnosis/constants.hpp"
#include "lint/diagnosis/encodings.hpp"
#include "lint/foreign/shader.hpp"
#include "run/arithmetic/machine.hpp"

namespace hexcone::diagnosis {

// Someone's function, called in the shape of some of our conversions.
struct CompiledFunction {
  foreign::Shader::Call call;
  bool is_in_its_own_shape = false;
  bool is_scalar = false;       // it is called for each channel
  arithmetic::Machine machine;  // in fp32, as it is written
  std::vector<double> numbers;  // the unusual ones of its source
  bool is_per_channel = false;

  const foreign::Prototype& function() const { return call.overload.value(); }

  bool can_be(const Conversion& conversion) const {
    return conversion.reference.signature == call.wanted->signature &&
           (!is_scalar || conversion.is_per_channel);
  }
};

// The call must name its overload.
CompiledFunction compile_function(foreign::Shader& shader, const foreign::Shader::Call& call);

// One for each shape that the function fits. Throws the compiler's log if it does not compile.
std::vector<CompiledFunction> compile_in_each_shape(foreign::Shader& shader,
                                                    const foreign::Prototype& function);

bool fits_any_shape(const foreign::Prototype& function);

// Each call on the result of the one before.
arithmetic::Machine machine_for(foreign::Shader& shader,
                                const std::vector<foreign::Shader::Call>& calls,
                                std::string_view model);

// As the function is to be handed them.
Arguments their_arguments(const Arguments& ours, const Conventions& conventions);

// In our conventions.
std::vector<Value> results_of(arithmetic::Machine& machine, const Conventions& conventions,
                              std::span<const Case> cases);

}  // namespace hexcone::diagnosis
