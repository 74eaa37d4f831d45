#include "kernel/dialect.hpp"

#include <fmt/format.h>

#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::kernel {
namespace {

std::vector<Dialect> choose_dialects(std::string_view choice) {
  const std::string wanted = lower_case(choice);
  std::vector<Dialect> chosen;
  std::vector<std::string_view> known{"glsl"};
  for (const Dialect& dialect : kDialects) {
    const bool in_language = wanted.empty() || wanted == languages::language_name(dialect.language);
    if (wanted == dialect.name || (in_language && dialect.is_default)) chosen.push_back(dialect);
    known.push_back(dialect.name);
  }
  if (chosen.empty()) {
    throw InputError("cannot run '{}'. Choose from: {}.", choice, fmt::join(known, ", "));
  }
  return chosen;
}

}  // namespace

std::string_view precision_name(Precision precision) {
  return precision == Precision::Highp ? "highp" : "mediump";
}

std::vector<Variant> choose_variants(std::string_view language, std::string_view precision,
                                     std::string_view stage) {
  const bool in_vertex = lower_case(stage) == "vertex";
  if (!in_vertex && lower_case(stage) != "fragment") {
    throw InputError("no stage is named '{}'. Choose fragment or vertex.", stage);
  }
  const std::string wanted = lower_case(precision);
  if (!wanted.empty() && wanted != "highp" && wanted != "mediump") {
    throw InputError("no precision is named '{}'. Choose highp or mediump.", precision);
  }
  std::vector<Variant> variants;
  for (const Dialect& dialect : choose_dialects(language)) {
    if (in_vertex && !dialect.is_default) {
      throw InputError("{} is run in the fragment stage only, since it has no gl_VertexID",
                       dialect.name);
    }
    if (wanted != "mediump") variants.push_back({dialect, Precision::Highp, in_vertex});
    if (wanted != "highp" && dialect.api == gl::Api::Es) {
      variants.push_back({dialect, Precision::Mediump, in_vertex});
    }
  }
  if (variants.empty()) {
    throw InputError("{} has no mediump; only GLSL ES has. Pass --lang glsl.", language);
  }
  return variants;
}

}  // namespace hexcone::kernel
