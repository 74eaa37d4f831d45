#include "lint/fix/recipe.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"

namespace hexcone::lint {
namespace {

using foreign::ChannelEncoding;
using kernel::Value;

std::string_view type_of(int width) { return glsl_name(static_cast<catalog::Type>(width)); }

std::string literal(const Value& value, int width) {
  std::vector<std::string> numbers(static_cast<std::size_t>(width));
  for (int i = 0; i < width; ++i) numbers[static_cast<std::size_t>(i)] = float_literal(value[i]);
  if (std::ranges::count(numbers, numbers[0]) == width) return numbers[0];
  return fmt::format("{}({})", type_of(width), fmt::join(numbers, ", "));
}

// Nothing where it would change nothing.
std::string with(const std::string& value, char sign, const Value& operand, int width) {
  const std::string text = literal(operand, width);
  if (text == (sign == '*' || sign == '/' ? "1.0" : "0.0")) return value;
  return fmt::format("({} {} {})", value, sign, text);
}

std::string swizzled(const std::string& value, const foreign::ChannelOrder& order, bool is_undone) {
  std::string letters = "...";
  for (std::size_t i = 0; i < 3; ++i) {
    const auto other = static_cast<std::size_t>(order.at(i));
    letters[is_undone ? other : i] = "xyz"[is_undone ? i : other];
  }
  return order == foreign::kOurOrder ? value : value + "." + letters;
}

std::string limited(const std::string& value, Recipe::Limit limit) {
  if (limit == Recipe::Limit::AtZero) return "max(" + value + ", 0.0)";
  return limit == Recipe::Limit::AtZeroAndOne ? "clamp(" + value + ", 0.0, 1.0)" : value;
}

// Without the brackets around a whole expression.
std::string bare(const std::string& value) {
  return value.starts_with('(') && value.ends_with(')') ? value.substr(1, value.size() - 2) : value;
}

// Each of the conversion's arguments, out of their parameters, as the adapter pairs them.
std::vector<std::string> arguments_of(const diagnosis::Candidate& candidate) {
  std::vector<std::pair<std::string, int>> read;
  const std::vector<foreign::Parameter>& all = candidate.compiled->function().parameters;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (all[i].is_read && all[i].fixed.empty())
      read.emplace_back(fmt::format("theirs{}", i), all[i].width);
  }
  std::vector<std::string> arguments;
  auto next = read.begin();
  for (const diagnosis::Operand& operand : candidate.conversion->takes) {
    std::vector<std::string> parts;
    int width = 0;
    do {
      parts.push_back(next->first);
      width += next++->second;
    } while (width < operand.width && !candidate.compiled->is_scalar);
    if (width > operand.width) parts[0] += ".xyz";
    const bool is_whole = parts.size() == 1 && width >= operand.width;
    arguments.push_back(is_whole ? parts[0] : fmt::format("vec3({})", fmt::join(parts, ", ")));
  }
  if (next != read.end()) throw InputError("it takes more than the conversion does");
  if (candidate.conventions.swaps_colours) std::swap(arguments[0], arguments[1]);
  return arguments;
}

int result_width_of(const foreign::Prototype& function) {
  std::vector<const foreign::Parameter*> results;
  if (function.result.width != 0) results.push_back(&function.result);
  bool has_structure = !function.result.fields.empty();
  for (const foreign::Parameter& it : function.parameters) {
    if (it.is_written) results.push_back(&it);
    has_structure = has_structure || !it.fields.empty();
    if ((!it.fixed.empty() && it.is_used) || it.width == 0)
      throw InputError("it takes more than the conversion does");
  }
  if (results.size() != 1 || has_structure)
    throw InputError("it has a structure, or several results");
  return results[0]->width;
}

}  // namespace

catalog::Entries calls_of(const Recipe& recipe) {
  const catalog::Catalog& library = catalog::Catalog::built_in();
  const diagnosis::Conversion& conversion = *recipe.candidate->conversion;
  catalog::Entries calls = conversion.calls();
  for (const catalog::Entry*& call : calls) {
    if (recipe.gamma != 0 && call->short_name() == conversion.approximation->of)
      call = &library.function(call->name().ends_with("linear") ? "gamma_to_linear"
                                                                : "linear_to_gamma");
    for (const catalog::Entry* it : library.functions()) {
      if (recipe.input == Recipe::Limit::Mirrored && it->meaning().mirrors == call->name())
        call = it;
    }
  }
  return calls;
}

std::string source_of(const Recipe& recipe) {
  const diagnosis::Candidate& candidate = *recipe.candidate;
  const diagnosis::Conversion& conversion = *candidate.conversion;
  const foreign::Prototype& function = candidate.compiled->function();
  const int their_width = result_width_of(function);
  std::vector<std::string> arguments = arguments_of(candidate);
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const ChannelEncoding& it = candidate.conventions.arguments.at(i);
    const int width = conversion.takes[i].width;
    const std::string in_order = swizzled(arguments[i], it.order, true);
    arguments[i] = bare(with(with(in_order, '-', it.offset, width), '/', it.scale, width));
  }
  std::string value = limited(arguments[0], recipe.input);
  for (const catalog::Entry* call : calls_of(recipe)) {
    arguments[0] = value;
    arguments.resize(call->definition.parameters.size(), float_literal(recipe.gamma));
    value = fmt::format("{}({})", call->name(), fmt::join(arguments, ", "));
  }

  if (conversion.is_luma) {
    Value weights(0);
    for (int i = 0; i < 3; ++i) weights[i] = conversion.reference.evaluate({glm::dmat4(1)[i]}).x;
    value = fmt::format("dot({}, {})", arguments[0], literal(weights, 3));
  }

  const int width = conversion.gives.width;
  const std::string converted = limited(value, recipe.result);
  std::string body = fmt::format("  {} result = {};\n", type_of(width), converted);
  value = "result";
  if (recipe.least_hue != 0) {
    Value channel(0);
    channel[conversion.gives.hue_channel()] = 1;
    value = fmt::format("(result - {} * step({}, result{}))", literal(channel, width),
                        float_literal(1 + recipe.least_hue),
                        std::string{'.', "xyzw"[conversion.gives.hue_channel()]});
  }
  const ChannelEncoding& theirs = candidate.conventions.result;
  value = swizzled(with(with(value, '*', theirs.scale, width), '+', theirs.offset, width),
                   theirs.order, false);
  if (their_width < width) value += their_width == 1 ? ".x" : ".xyz";
  if (their_width > width)
    value = fmt::format("vec4({}, {})", bare(value), recipe.is_opaque ? "1.0" : "theirs0.w");

  if (value == "result") std::tie(body, value) = std::pair("", converted);

  std::vector<std::string> parameters;
  for (const foreign::Parameter& it : function.parameters) {
    const std::string name = fmt::format("theirs{}", &it - function.parameters.data());
    if (it.is_read) parameters.push_back(fmt::format("{} {}", type_of(it.width), name));
  }
  return fmt::format("{} hx_drop_in({}) {{\n{}  return {};\n}}\n", type_of(their_width),
                     fmt::join(parameters, ", "), body, bare(value));
}

}  // namespace hexcone::lint
