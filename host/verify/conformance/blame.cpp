#include "verify/conformance/blame.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "run/kernel/translation.hpp"

namespace hexcone::conformance {
namespace {

struct Replay {
  std::string_view failing_model{};
  std::optional<arithmetic::Machine> machine{};  // none if the models cannot run the shader
};

Replay replay(const Check& check, const Kernel& kernel, const Variant& variant,
              const Arguments& input) try {
  Inputs inputs;
  for (std::size_t i = 0; i < check.signature().arguments.size(); ++i) inputs.push_back({input[i]});
  Replay outcome;
  for (const Variant& modelled : kernel::modelled_variants(arithmetic::choose_models("all"),
                                                           language_name(variant.dialect.language),
                                                           precision_name(variant.precision))) {
    outcome.machine = kernel::machine_of(kernel, modelled);
    Judge judge(check, variant.precision);
    judge.add(inputs, outcome.machine->run(inputs));
    if (judge.verdict().failed != 0) return {modelled.model->name};
  }
  return outcome;
} catch (const Error&) {
  return {};
}

}  // namespace

Blame blame(const Check& check, const Kernel& kernel, const Variant& variant,
            const Arguments& failed_input, const std::function<DeviceProbe()>& probe_device) {
  using Party = Blame::Party;
  const Replay replayed = replay(check, kernel, variant, failed_input);
  if (!replayed.failing_model.empty()) {
    return {Party::Shader,
            fmt::format("the shader is wrong, not the device: it fails with --arithmetic {} too",
                        replayed.failing_model)};
  }
  std::vector<Deviation> deviations = probe_device().deviations;
  std::erase_if(deviations, [&](const Deviation& it) {
    return replayed.machine && !replayed.machine->uses(it.op);
  });
  if (deviations.empty()) {
    return {Party::Shader,
            "the shader is taken to be wrong: the device keeps to the specification where it was "
            "probed"};
  }
  const auto outside = std::ranges::find(deviations, true, &Deviation::is_outside_specification);
  if (outside != deviations.end())
    return {Party::Device, "the device is outside the specification: " + outside->what};
  return {Party::Assumption,
          "the device is within the specification, but the contract assumes better: " +
              deviations[0].what};
}

}  // namespace hexcone::conformance
