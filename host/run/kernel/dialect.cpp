#include "run/kernel/dialect.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "base/text.hpp"

namespace hexcone::kernel {
namespace {

constexpr std::array<const char*, 3> kStages{"fragment", "vertex", "compute"};

std::vector<Dialect> choose_dialects(std::string_view choice) {
  std::vector<std::string> names{"glsl"};
  for (const Dialect& dialect : kDialects) names.emplace_back(dialect.name);
  const std::string wanted =
      choice.empty() ? "" : names[index_of_name("language that runs here", choice, names)];
  std::vector<Dialect> chosen;
  for (const Dialect& dialect : kDialects) {
    const bool in_language = wanted.empty() || wanted == languages::language_name(dialect.language);
    if (wanted == dialect.name || (in_language && dialect.is_default)) chosen.push_back(dialect);
  }
  return chosen;
}

}  // namespace

std::string_view precision_name(Precision precision) {
  return precision == Precision::Highp ? "highp" : "mediump";
}

std::string_view stage_name(gl::Stage stage) { return kStages.at(static_cast<std::size_t>(stage)); }

std::vector<Variant> choose_variants(std::string_view language, std::string_view precision,
                                     std::string_view stage) {
  const auto chosen =
      static_cast<gl::Stage>(index_of_name("stage", stage, {kStages.begin(), kStages.end()}));
  if (!precision.empty()) index_of_name("precision", precision, {"highp", "mediump"});
  const std::string wanted = lower_case(precision);
  std::vector<Variant> variants;
  for (const Dialect& dialect : choose_dialects(language)) {
    if (chosen != gl::Stage::Fragment && !dialect.is_default) {
      throw InputError("{} is run in the fragment stage only, since it has no {}", dialect.name,
                       chosen == gl::Stage::Vertex ? "gl_VertexID" : "compute shaders");
    }
    if (wanted != "mediump") variants.push_back({dialect, Precision::Highp, chosen});
    if (wanted != "highp" && dialect.api == gl::Api::Es) {
      variants.push_back({dialect, Precision::Mediump, chosen});
    }
  }
  if (variants.empty()) {
    throw InputError("{} has no mediump; only GLSL ES has. Pass --lang glsl.", language);
  }
  return variants;
}

std::vector<Variant> modelled_variants(const std::vector<arithmetic::Model>& models,
                                       std::string_view language, std::string_view precision) {
  Dialect dialect = choose_dialects(language).front();
  // No driver reads it, so it has no version.
  dialect.name = languages::language_name(dialect.language);
  if (!language.empty() && lower_case(language) != dialect.name)
    throw InputError("a model runs glsl or hlsl, and not one dialect such as {}", language);
  if (!precision.empty()) index_of_name("precision", precision, {"highp", "mediump"});
  std::vector<Variant> variants;
  for (const arithmetic::Model& model : models) {
    const Precision own = model.is_half ? Precision::Mediump : Precision::Highp;
    if (precision.empty() || lower_case(precision) == precision_name(own))
      variants.push_back({.dialect = dialect, .precision = own, .model = model});
  }
  if (variants.empty()) {
    throw InputError("the model {} does not run at {}. phone is mediump, and the others are highp.",
                     models.at(0).family(), precision);
  }
  return variants;
}

}  // namespace hexcone::kernel
