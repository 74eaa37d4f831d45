#include "tools/generate/cpu_library.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <span>

#include "tools/generate/cpu_constants.hpp"
#include "tools/generate/vector_kernel.hpp"

namespace hexcone::generate {
namespace {

// What a chain needs beside the library, since it has no operators.
constexpr const char* kChainSteps = R"(
// Each channel times a gain, plus an offset.
vec3 hx_scale(vec3 colour, vec3 gain, vec3 offset) { return colour * gain + offset; }

// A matrix times the colour, plus an offset. Each row gives one channel.
vec3 hx_matrix(vec3 colour, vec3 first_row, vec3 second_row, vec3 third_row, vec3 offset) {
  return vec3(dot(colour, first_row), dot(colour, second_row), dot(colour, third_row)) + offset;
}

// Holds each channel between two ends.
vec3 hx_clamp(vec3 colour, vec3 low, vec3 high) { return clamp(colour, low, high); }

// From the colour at a share of 0 to the other at 1, in whatever space they are. Both ends are exact.
vec3 hx_mix(vec3 colour, vec3 other, float share) {
  return share == 0.0 ? colour : share == 1.0 ? other : mix(colour, other, share);
}
)";
constexpr const char* kChainStepsFile = "~chain.glsl";

TextFile source(const std::string& path, std::string_view opening, std::string_view body) {
  return {"host/cpu/" + path,
          fmt::format("// Generated from shaders/src by `./run generate`: make changes there.\n"
                      "// clang-format off\n// NOLINTBEGIN\n{}{}// NOLINTEND\n",
                      opening, body)};
}

std::string in_namespace(std::string_view name, std::string_view body) {
  return fmt::format("namespace {0} {{\n{1}\n}}  // namespace {0}\n", name, body);
}

std::string comment_of(const catalog::Entry& function) {
  if (!function.contract) return "\n" + function.definition.comment + "\n";
  std::vector<std::string> takes;
  for (const catalog::Quantity& it : function.meaning().takes) takes.push_back(it.text);
  return fmt::format("\n// {}.\n// takes: {}   gives: {}\n", function.contract->first_sentence(),
                     fmt::join(takes, ", "), function.meaning().gives.text);
}

std::string step_of(const catalog::Entry& function) {
  std::vector<std::string> names;
  std::vector<std::string> declared;
  for (const catalog::Variable& it : std::span(function.definition.parameters).subspan(1)) {
    names.push_back(it.name);
    declared.push_back("const Operand& " + it.name);
  }
  return fmt::format("{0}inline Step {1}({2}) {{ return Step(\"{1}\", {{{3}}}); }}\n",
                     comment_of(function), function.short_name(), fmt::join(declared, ", "),
                     fmt::join(names, ", "));
}

std::string row_of(const catalog::Entry& function, const VectorKernel& kernel) {
  std::vector<int> takes;
  for (const catalog::Variable& it : function.definition.parameters)
    takes.push_back(width(it.type));
  std::vector<std::string> rows;
  for (std::size_t at = 0; at < kernel.affine.size(); at += 4)
    rows.push_back(
        fmt::format("{{{:.8e}F}}", fmt::join(std::span(kernel.affine).subspan(at, 4), "F, ")));
  const std::string affine =
      rows.empty() ? "" : fmt::format(", Affine{{{{{}}}}}", fmt::join(rows, ", "));
  const int gives = width(function.definition.type);
  return fmt::format("    {{\"{}\", {{{}}}, {}, {}, {}, {}, {}{}}},\n", function.short_name(),
                     fmt::join(takes, ", "), gives, kernel.is_by_channel, kernel.keeps_grey,
                     takes[0] == 4 && !function.meaning().takes[0].has_alpha(),
                     gives == 4 && !function.meaning().gives.has_alpha(), affine);
}

constexpr const char* kModelsOpening = R"(#pragma once

#include <span>

// Each function from one colour to another, on many pixels of three floats. One that treats the
// channels alike takes any number of floats. Each keeps the highp contract of the shader with its
// name. Spans must be of one size, and either the same span or apart; otherwise
// std::invalid_argument is thrown and nothing is written.
)";

constexpr const char* kStepsOpening = R"(#pragma once

#include "hexcone/cpu/apply.hpp"

// A step for each shader function. The colour so far is the first thing that it takes.
)";

constexpr const char* kIndexOf = R"(
// The count of the functions if none has that name.
constexpr std::size_t index_of(std::string_view name) {
  const auto found = std::ranges::lower_bound(kFunctions, name, {}, &Function::name);
  return found != kFunctions.end() && found->name == name ? static_cast<std::size_t>(found - kFunctions.begin()) : kFunctions.size();
}
)";

}  // namespace

std::vector<TextFile> cpu_library_files(std::vector<TextFile> shaders) {
  shaders.push_back({kChainStepsFile, kChainSteps});
  const catalog::Catalog catalog(shaders);
  std::map<std::string, const catalog::Entry*> functions;
  for (const catalog::Entry& entry : catalog.entries()) {
    if (entry.contract || entry.definition.where.file.ends_with(kChainStepsFile))
      functions[entry.short_name()] = &entry;
  }
  std::string kernels;
  std::string loops;
  std::string rows;
  std::string steps;
  std::string declarations;
  std::string definitions;
  std::string names;
  std::set<float> exponents;
  for (const auto& [name, function] : functions) {
    VectorKernel kernel = vector_kernel(catalog, *function);
    exponents.merge(kernel.exponents);
    kernels += "\n" + kernel.text;
    loops += fmt::format(
        "    {{loop_over<{}>, {}}},\n", function->name(),
        kernel.is_short ? fmt::format("interleaved<{}>()", function->name()) : "nullptr");
    rows += row_of(*function, kernel);
    steps += step_of(*function);
    if (function->contract) names += fmt::format(" \\\n  EACH({})", name);
    if (!is_from_colour_to_colour(function->definition)) continue;
    const std::string head =
        fmt::format("void {}(std::span<const float> from, std::span<float> to)", name);
    declarations += comment_of(*function) + head + ";\n";
    definitions +=
        fmt::format("{} {{ convert_span(kIndex<index_of(\"{}\")>, from, to); }}\n", head, name);
  }
  std::string powers;
  for (const float exponent : exponents) powers += power_tables(power_name(exponent), exponent);
  return {
      source("generated/kernels.inc", kernels,
             fmt::format("\nconstexpr std::array<std::array<Loop, 2>, kFunctions.size()> "
                         "kLoops{{{{\n{}}}}};\n",
                         loops)),
      source("generated/powers.hpp", "#pragma once\n\n#include <array>\n#include <limits>\n\n",
             in_namespace("hexcone::cpu", powers)),
      source(
          "generated/functions.hpp",
          fmt::format("#pragma once\n\n#include <algorithm>\n\n#include \"cpu/function.hpp\"\n\n"
                      "#define HEXCONE_SHADER_FUNCTIONS(EACH){}\n\n",
                      names),
          in_namespace(
              "hexcone::cpu",
              fmt::format("\ninline constexpr std::array<Function, {}> kFunctions{{{{\n{}}}}};\n{}",
                          functions.size(), rows, kIndexOf))),
      source("generated/models.cpp",
             "#include \"hexcone/cpu/models.hpp\"\n\n#include "
             "\"cpu/generated/functions.hpp\"\n#include \"cpu/spans.hpp\"\n\n",
             in_namespace(
                 "hexcone::cpu",
                 "\ntemplate <std::size_t kValue> constexpr std::size_t kIndex = kValue;\n\n" +
                     definitions)),
      source("include/hexcone/cpu/models.hpp", kModelsOpening,
             in_namespace("hexcone::cpu", declarations)),
      source("include/hexcone/cpu/steps.hpp", kStepsOpening,
             in_namespace("hexcone::cpu::steps", steps))};
}

}  // namespace hexcone::generate
