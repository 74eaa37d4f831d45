#include "lint/foreign/stand_ins.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "lint/foreign/names.hpp"
#include "lint/foreign/types.hpp"

namespace hexcone::foreign {
namespace {

constexpr auto kByWholeName = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"m_pi unity_pi math_pi kpi", "3.14159265"},
    {"two_pi m_two_pi m_2pi m_tau unity_two_pi", "6.28318531"},
    {"flt_min", "1.17549435e-38"},
    {"flt_max", "3.40282347e38"},
    {"half_min", "6.10351563e-5"},
    {"half_max", "65504.0"},
    {"highp mediump lowp hp mp lp", "highp"},
});

// Such as MaterialFloat3, FfxFloat32x3 or kit_vec4. A C++ class is more likely to be Vector3.
std::string type_for(std::string name) {
  const bool is_vector = name.back() >= '2' && name.back() <= '4' && !name.ends_with("32");
  const std::string size = is_vector ? name.substr(name.size() - 1) : "";
  name.resize(name.size() - size.size());
  for (const std::string_view stem : {"float", "real", "half", "float32", "float32x", "vec"}) {
    if (!name.ends_with(stem) || (!is_vector && !is_one_of(stem, "float real half float32")))
      continue;
    const std::string prefix = name.substr(0, name.size() - stem.size());
    const bool is_of_integers = stem == "vec" && (prefix.ends_with('i') || prefix.ends_with('u') ||
                                                  prefix.ends_with('b') || prefix.ends_with('d'));
    if (!is_of_integers) return (stem == "half" ? "half" : "float") + size;
  }
  return "";
}

}  // namespace

std::string stand_in_for(std::string_view name) {
  if (!is_name(name) || built_in_type(name)) return "";
  const std::string lowered = lower_case(name);
  for (const auto& [names, value] : kByWholeName) {
    if (is_one_of(lowered, names)) return std::string(value);
  }
  if ((lowered.ends_with("eps") || lowered.ends_with("epsilon")) && Name(name).has("eps"))
    return "1e-6";
  return type_for(lowered);
}

void put_in(const StandIns& stand_ins, Source& source) {
  if (stand_ins.empty()) return;
  Tokens tokens;
  source.files.emplace_back("(a stand-in)");
  for (const auto& [name, value] : stand_ins) {
    if (!is_name(value))
      add_tokens(tokens, fmt::format("const float {} = {};", name, value),
                 {"", source.files.size() - 1, 1});
  }
  for (std::size_t at = 0; at < source.tokens.size(); ++at) {
    Token& token = tokens.emplace_back(source.tokens[at]);
    const auto found = stand_ins.find(token.text);
    // A variable may have such a name too.
    if (found != stand_ins.end() && is_name(found->second) &&
        (is_name(text_at(source.tokens, at + 1)) ||
         is_one_of(text_at(source.tokens, at + 1), "( )")))
      token.text = found->second;
  }
  source.tokens = std::move(tokens);
}

}  // namespace hexcone::foreign
