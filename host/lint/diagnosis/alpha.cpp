#include "lint/diagnosis/alpha.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lint/diagnosis/trial.hpp"

namespace hexcone::diagnosis {

std::optional<AlphaUse> alpha_use_of(foreign::Shader& shader, const Candidate& candidate) {
  const Conversion& conversion = *candidate.conversion;
  foreign::Shader::Call call = candidate.compiled->call;
  call.wanted = own_shape(candidate.compiled->function());
  if (!call.wanted || conversion.takes[0].width != 3 || conversion.gives.width != 3 ||
      call.wanted->signature.arguments[0] != catalog::Type::Vec4 ||
      call.wanted->signature.result != catalog::Type::Vec4)
    return std::nullopt;

  Cases cases;
  for (const double alpha : {1.0, 0.5, 0.25, 0.75}) {
    Case& it = cases.emplace_back(cases_of(conversion, CaseSet::Plain)[0]);
    it.input = their_arguments(it.input, candidate.conventions);
    for (Value& argument : it.input) argument.w = 1;
    it.input[0].w = alpha;
  }
  arithmetic::Machine machine = machine_for(shader, {call}, "strict");
  const std::vector<Value> results = results_of(machine, {}, cases);
  AlphaUse use{.is_passed_on = true, .is_one = true};
  for (std::size_t row = 0; row < cases.size(); ++row) {
    use.is_passed_on = use.is_passed_on && std::abs(results[row].w - cases[row].input[0].w) < 1e-3;
    use.is_one = use.is_one && results[row].w == 1;
    use.changes_colour = use.changes_colour ||
                         glm::distance(glm::dvec3(results[row]), glm::dvec3(results[0])) > 1e-3;
  }

  // Any other use of the channel, such as for luma, may be meant.
  Case grey = cases[1];
  grey.input[0] = Value(0.5);
  const Value result = results_of(machine, {}, {&grey, 1})[0];
  const double codes = 255 * std::abs(result.w - 0.5);
  if (conversion.takes.size() == 1 && result.w == result.x && results[1].w == result.w &&
      codes > 8) {
    use.is_converted = true;
    use.fault = {Severity::Error,
                 "alpha",
                 fmt::format("changes alpha, by {}", in_codes(std::min(codes, 255.0))),
                 {"", numbers_in(grey.input[0], 4), numbers_in(result, 4),
                  numbers_in(Value(glm::dvec3(result), 0.5), 4)},
                 std::min(codes, 255.0),
                 "the curve is applied to all four channels, and alpha is no colour"};
  } else if (conversion.takes.size() == 1 && !use.is_passed_on && !use.is_one) {
    const Value& input = cases[1].input[0];
    const double alpha = results[1].w;
    const bool is_a_channel = alpha == static_cast<float>(input.x) ||
                              alpha == static_cast<float>(input.y) ||
                              alpha == static_cast<float>(input.z);
    const bool is_lost = alpha == 0 || std::isnan(alpha);
    use.fault = {is_lost || is_a_channel ? Severity::Warning : Severity::Note,
                 "alpha",
                 "does not keep alpha",
                 {"", numbers_in(input, 4), numbers_in(results[1], 4),
                  numbers_in(Value(glm::dvec3(results[1]), input.w), 4)},
                 0,
                 is_lost        ? "alpha is 0, or is never set"
                 : is_a_channel ? "one of the colour's channels stands in its place"
                                : "it has a use of its own for the fourth channel"};
  }
  return use;
}

}  // namespace hexcone::diagnosis
