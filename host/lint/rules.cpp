#include "lint/rules.hpp"

#include <array>

#include "base/text.hpp"
#include "lint/results.hpp"

namespace hexcone::lint {
namespace {

constexpr const char* kMendOrReplace =
    "Mend the cause that the finding names, or use the snippet that it gives.";

constexpr std::array<Rule, 15> kRules{{
    {"not-finite", "NaN or infinity on an ordinary colour",
     "In 32-bit floats, the function gives NaN or infinity for an 8-bit colour.",
     "Guard the division or the power for the input that the finding shows, or use its snippet."},
    {"wrong-result", "A colour conversion is wrong",
     "The result is over one 8-bit code from the conversion's definition.", kMendOrReplace},
    {"alpha", "A conversion changes alpha",
     "The function applies a colour's curve to alpha too, or loses alpha.",
     "Convert the first three channels, and pass the fourth on."},
    {"contract", "A conversion misses hexcone's contract",
     "Under `check`, the function is further from the definition than ours may be.",
     "Use the snippet that the finding gives, or allow the error with --tolerance."},
    {"fp16", "A conversion fails in 16-bit floats",
     "At mediump, the function gives NaN or an error of many codes.",
     "Run it at highp, or use the snippet that the finding gives."},
    {"loose-arithmetic", "A conversion depends on the GPU's rounding",
     "The result is wrong if a compiler reorders a sum, or a GPU rounds as badly as it may.",
     kMendOrReplace},
    {"hdr-input", "A conversion is wrong above 1",
     "The function is wrong for light that is brighter than white.",
     "Clamp its input, use the snippet that the finding gives, or pass --ignore hdr-input."},
    {"negative-input", "A conversion is wrong below 0",
     "The function is wrong for a negative channel, which a change of gamut can give.",
     "Clamp its input, use the snippet that the finding gives, or pass --ignore negative-input."},
    {"end-of-hue", "Hue does not wrap",
     "The result is wrong for a hue just under 0, or of one whole turn.",
     "Wrap the hue before it is used, or use the snippet that the finding gives."},
    {"misnamed", "A function does not do what its name says",
     "The function is named like one conversion, and computes another, or none that hexcone knows.",
     "Rename it, or check that its callers expect what it computes."},
    {"approximation", "A conversion is an approximation",
     "The function is a known stand-in for the conversion, such as a plain gamma for sRGB.",
     "Keep it if the error is acceptable. Otherwise use the snippet that the finding gives."},
    {"hairline", "A conversion is slightly off",
     "The error is about one 8-bit code, or comes from the last digits of a constant.",
     kMendOrReplace},
    {"cheaper-form", "A conversion has a cheaper form",
     "The function takes at least half as many instructions again as hexcone's.",
     "Use the snippet that the finding gives."},
    {kNotRunRule, "A function was not checked",
     "It looks like a conversion, but does not compile, hangs or is too long.",
     "Pass the includes and macros that it needs, or accept it in the baseline."},
    {kNotReadRule, "A file was not checked", "It could not be opened or parsed.",
     "Mend the cause that is named, or accept it in the baseline."},
}};

}  // namespace

const Rule& rule_named(std::string_view name) {
  std::vector<std::string> names;
  for (const Rule& rule : kRules) names.emplace_back(rule.name);
  return kRules.at(index_of_name("rule", name, names));
}

}  // namespace hexcone::lint
