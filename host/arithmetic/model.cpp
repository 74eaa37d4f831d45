#include "arithmetic/model.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::arithmetic {
namespace {

std::vector<Model> all_models() {
  std::vector<Model> all{{.name = "strict"}};
  const auto add_with_and_without_fma = [&](Model model) {
    all.push_back(model);
    model.name += "-fma";
    model.fuses = true;
    all.push_back(model);
  };
  for (const auto& [name, lean] : {std::pair("loose-high", Lean::High),
                                   {"loose-low", Lean::Low},
                                   {"loose-mixed", Lean::Mixed}}) {
    add_with_and_without_fma({.name = name, .is_gpu = true, .lean = lean, .flushes = true});
  }
  all.push_back({.name = "loose-truncating",
                 .is_gpu = true,
                 .lean = Lean::Mixed,
                 .flushes = true,
                 .truncates = true});
  all.push_back({.name = "loose-denormals", .is_gpu = true, .lean = Lean::Mixed, .fuses = true});
  for (const bool truncates : {false, true}) {
    for (const bool flushes : {false, true}) {
      add_with_and_without_fma({.name = fmt::format("phone-{}{}", truncates ? "zero" : "nearest",
                                                    flushes ? "-flush" : ""),
                                .is_half = true,
                                .is_gpu = true,
                                .flushes = flushes,
                                .truncates = truncates});
    }
  }
  return all;
}

}  // namespace

std::vector<Model> choose_models(std::string_view choice, std::uint32_t seed) {
  if (with_dashes(lower_case(choice)) == "fast-math") {
    throw InputError(
        "fast-math needs a C++ compiler, so only the project's tests run it: ./run test-engines "
        "metal. The models here are strict, loose and phone.");
  }
  std::vector<Model> models = all_models();
  std::vector<std::string> names{"all", "loose", "phone"};
  for (Model& model : models) {
    names.push_back(model.name);
    model.seed = seed;
  }
  const std::string wanted = names[index_of_name("model of arithmetic", choice, names)];
  std::erase_if(models, [&](const Model& it) {
    return wanted != "all" && wanted != it.name && wanted != it.family();
  });
  return models;
}

}  // namespace hexcone::arithmetic
