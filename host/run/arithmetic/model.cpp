#include "run/arithmetic/model.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/text.hpp"

namespace hexcone::arithmetic {
namespace {

constexpr Model loose(std::string_view name, Lean lean) {
  return {.name = name,
          .is_gpu = true,
          .lean = lean,
          .fuses = name.ends_with("-fma"),
          .flushes = name.find("-denormals") == std::string_view::npos,
          .truncates = name.ends_with("-truncating")};
}

constexpr Model phone(std::string_view name) {
  return {.name = name,
          .is_half = true,
          .is_gpu = true,
          .fuses = name.ends_with("-fma"),
          .flushes = name.find("-flush") != std::string_view::npos,
          .truncates = name.starts_with("phone-zero")};
}

constexpr std::array kModels{
    Model{.name = "strict"},
    loose("loose-high", Lean::High),
    loose("loose-high-fma", Lean::High),
    loose("loose-low", Lean::Low),
    loose("loose-low-fma", Lean::Low),
    loose("loose-mixed", Lean::Mixed),
    loose("loose-mixed-fma", Lean::Mixed),
    loose("loose-truncating", Lean::Mixed),
    loose("loose-denormals", Lean::Mixed),
    phone("phone-nearest"),
    phone("phone-nearest-fma"),
    phone("phone-nearest-flush"),
    phone("phone-nearest-flush-fma"),
    phone("phone-zero"),
    phone("phone-zero-fma"),
    phone("phone-zero-flush"),
    phone("phone-zero-flush-fma"),
};

}  // namespace

std::vector<Model> choose_models(std::string_view choice, std::uint32_t seed) {
  if (lower_case(choice).starts_with("fast")) {
    throw InputError(
        "fast-math needs a C++ compiler, so only the project's tests run it: ./run test-engines "
        "metal. The models here are strict, loose and phone.");
  }
  std::vector<Model> models(kModels.begin(), kModels.end());
  std::vector<std::string> names{"all", "loose", "phone"};
  for (Model& model : models) {
    names.emplace_back(model.name);
    model.seed = seed;
  }
  const std::string wanted = names[index_of_name("model of arithmetic", choice, names)];
  std::erase_if(models, [&](const Model& it) {
    return wanted != "all" && wanted != it.name && wanted != it.family();
  });
  return models;
}

}  // namespace hexcone::arithmetic
