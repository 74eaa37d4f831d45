#include "lint/diagnosis/compiled_function.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "run/kernel/translation.hpp"

namespace hexcone::diagnosis {
namespace {

using foreign::CallShape;

const std::vector<CallShape>& all_shapes() {
  static const std::vector<CallShape> shapes = [] {
    std::vector<CallShape> all;
    for (const Conversion& conversion : conversions()) {
      auto shape = std::ranges::find(all, conversion.reference.signature, &CallShape::signature);
      if (shape == all.end()) shape = all.insert(shape, {conversion.reference.signature});
      shape->is_per_channel = shape->is_per_channel || conversion.is_per_channel;
    }
    return all;
  }();
  return shapes;
}

// A ray marcher or a noise would take long to rule out. An endless loop throws.
bool is_too_long(arithmetic::Machine& machine) {
  constexpr std::size_t kMostSteps = 4000;
  constexpr int kMostTurns = 64;
  if (machine.steps().size() > kMostSteps) return true;
  if (!machine.uses(arithmetic::Op::Repeat)) return false;
  const kernel::Inputs one(kernel::kMostArguments, {glm::vec4(0.8, 0.5, 0.3, 1)});
  return machine.run(one) != machine.run_briefly(one, kMostTurns);
}

// One more float may be an opacity, an exposure or a white level.
bool may_have_spare(const foreign::Prototype& function) {
  const foreign::Name name(function.scope + function.name);
  const auto spare = std::ranges::find(function.parameters, "1", &foreign::Parameter::fixed);
  const foreign::Name its_name(spare->name);
  return name.names_two_spaces() ||
         std::ranges::any_of(std::array{"blend", "tonemap", "encode", "decode"},
                             [&](const char* it) { return name.has(it); }) ||
         std::ranges::any_of(
             std::array{"opacity", "amount", "strength", "exposure", "white", "nits", "peak"},
             [&](const char* it) { return its_name.has(it); });
}

std::vector<foreign::Shader::Call> calls_of(const foreign::Prototype& function) {
  // With the fewest parameters fixed first.
  std::vector<foreign::Prototype> forms{function};
  if (const auto lean = with_unused_fixed(function)) forms.push_back(*lean);
  if (const auto spared = with_spare_fixed(forms.back()); spared && may_have_spare(*spared))
    forms.push_back(*spared);
  std::vector<foreign::Shader::Call> calls;
  for (const CallShape& shape : all_shapes()) {
    const auto form = std::ranges::find_if(forms, [&](const foreign::Prototype& it) {
      return adapt(it, shape, languages::Language::Glsl, "f").has_value();
    });
    if (form != forms.end()) calls.push_back({function.name, shape, *form});
  }
  return calls;
}

}  // namespace

CompiledFunction compile_function(foreign::Shader& shader, const foreign::Shader::Call& call) {
  const foreign::Adapter adapter = shader.adapter(call, "f");
  CompiledFunction compiled{
      call, adapter.distance == 0 && !call.overload.value().has_spare, adapter.is_by_channel,
      machine_for(shader, {call}, "strict"),
      unusual_numbers_in(shader.kernel({call}, {.model = arithmetic::Model()}).source)};
  const auto evaluate = [&](const Arguments& input) {
    const Case it{input};
    return results_of(compiled.machine, {}, {&it, 1})[0];
  };
  compiled.is_per_channel =
      compiled.is_scalar || foreign::is_per_channel({adapter.signature, evaluate});
  return compiled;
}

std::vector<CompiledFunction> compile_in_each_shape(foreign::Shader& shader,
                                                    const foreign::Prototype& function) {
  std::vector<CompiledFunction> compiled_forms;
  for (const foreign::Shader::Call& call : calls_of(function)) {
    compiled_forms.push_back(compile_function(shader, call));
    if (is_too_long(compiled_forms.back().machine)) return {};
  }
  return compiled_forms;
}

bool fits_any_shape(const foreign::Prototype& function) { return !calls_of(function).empty(); }

arithmetic::Machine machine_for(foreign::Shader& shader,
                                const std::vector<foreign::Shader::Call>& calls,
                                std::string_view model) {
  const kernel::Variant variant = kernel::modelled_variants(
      arithmetic::choose_models(model), language_name(shader.source().language))[0];
  const kernel::Kernel kernel = shader.kernel(calls, variant);
  try {
    return kernel::machine_of(kernel, variant);
  } catch (const InputError& error) {
    throw InputError("{}", shader.explained(error.what()));
  }
}

Arguments their_arguments(const Arguments& ours, const Conventions& conventions) {
  Arguments theirs;
  for (std::size_t i = 0; i < ours.size(); ++i)
    theirs.at(i) = conventions.arguments.at(i).theirs(ours.at(i));
  if (conventions.swaps_colours) std::swap(theirs[0], theirs[1]);
  return theirs;
}

std::vector<Value> results_of(arithmetic::Machine& machine, const Conventions& conventions,
                              std::span<const Case> cases) {
  kernel::Inputs inputs(kernel::kMostArguments, kernel::Column(cases.size()));
  for (std::size_t row = 0; row < cases.size(); ++row) {
    const Arguments theirs = their_arguments(cases[row].input, conventions);
    for (std::size_t i = 0; i < inputs.size(); ++i) inputs[i][row] = theirs.at(i);
  }
  std::vector<Value> results;
  results.reserve(cases.size());
  for (const glm::vec4& result : machine.run(inputs))
    results.push_back(conventions.result.ours(result));
  return results;
}

}  // namespace hexcone::diagnosis
