#include "pipeline/filter/text.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <filesystem>
#include <functional>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "base/text.hpp"
#include "pipeline/convert/css_colours.hpp"

namespace hexcone::filter {
namespace {

std::string colour_text(glm::dvec4 amount, const catalog::Space& space) {
  const convert::Colour colour =
      convert::convert({&space, {glm::dvec3(amount), 0}}, catalog::srgb()).result;
  const glm::dvec4 codes = 255.0 * glm::dvec4(glm::dvec3(colour.channels), amount.a);
  const std::optional<double> alpha = amount.a == 1 ? std::nullopt : std::optional(amount.a);
  return distance(codes, round(codes)) < 1e-3 ? as_hex(colour, alpha) : as_css(colour, alpha);
}

std::string amount_text(glm::dvec4 amount, const Parameter& parameter) {
  if (parameter.colour_space) return colour_text(amount, *parameter.colour_space);
  if (parameter.width == 3 && glm::dvec3(amount) != glm::dvec3(amount.x))
    return fmt::format("{:g} {:g} {:g}", amount.x, amount.y, amount.z);
  const AmountFormat notation = format_of(parameter);
  return fmt::format("{:g}{}", notation.scale * amount.x, notation.suffix);
}

std::string in_quotes(const std::string& text) {
  const bool has_quote = text.find('"') != std::string::npos;
  // With both kinds in it, it was written with none.
  if (has_quote && text.find('\'') != std::string::npos) return text;
  return fmt::format("{0}{1}{0}", has_quote ? '\'' : '"', text);
}

std::string lut_text(const LutStep& step) {
  std::vector<std::string> words{in_quotes(step.path)};
  for (const catalog::Space* space : {step.from, step.to}) {
    if (space == nullptr) continue;
    const std::string name = with_dashes(space->name);
    words.push_back(name.find(':') == std::string::npos ? name : in_quotes(name));
  }
  if (step.green)
    words.emplace_back(step.green == lut::Layout::GreenUp ? "green-up" : "green-down");
  return fmt::format("lut({})", fmt::join(words, ", "));
}

std::string step_text(const Step& step) {
  if (step.lut) return lut_text(*step.lut);
  const std::string name = name_of(step);
  const std::vector<Parameter> parameters = parameters_of(step);
  const auto is_usual = [&](std::size_t i) {
    return parameters[i].if_omitted &&
           amount_text(step.amounts[i], parameters[i]) ==
               amount_text(known_steps().at(name).amounts[i], parameters[i]);
  };
  // Those at the end that change nothing are left off, unless the rest would be ambiguous.
  std::size_t count = parameters.size();
  while (count > 1 && !has_like_channels(step) && is_usual(count - 1)) --count;
  if (count < parameters.size() && parameters[0].width == 3 &&
      parameters[0].colour_space == nullptr) {
    const bool has_three_slopes = glm::vec3(step.amounts[0]) != glm::vec3(step.amounts[0].x);
    if (count == (has_three_slopes ? 1 : 3)) ++count;
  }
  std::vector<std::string> amounts(count);
  for (std::size_t i = 0; i < count; ++i) amounts[i] = amount_text(step.amounts[i], parameters[i]);
  return fmt::format("{}({})", name, fmt::join(amounts, ", "));
}

}  // namespace

AmountFormat format_of(const Parameter& parameter) {
  using catalog::Unit;
  if (parameter.unit == Unit::Turns || parameter.unit == Unit::Arc) return {360, "deg", "°"};
  if (parameter.unit == Unit::Stops) return {1, "", " stops"};
  if (parameter.unit == Unit::Peak) return {1, "", " cd/m2"};
  if (parameter.unit == Unit::Kelvin) return {1, "K", " K"};
  if (parameter.width == 1 && (parameter.unit == Unit::Factor || parameter.unit == Unit::Share ||
                               parameter.unit == Unit::Black))
    return {100, "%", "%"};
  return {1, "", ""};
}

std::string filter_text(const Chain& chain) {
  std::string text;
  for (const Step& step : chain) text += (text.empty() ? "" : " ") + step_text(step);
  return chain.empty() ? "none" : text;
}

// A file's name may hold anything, and in a comment a line's end or a backslash would become code.
std::string step_comment(Step step) {
  if (step.lut) step.lut->path = std::filesystem::path(step.lut->path).filename().string();
  std::string line = filter_text({step});
  const auto is_plain = [](char c) {
    return is_word_character(c) ||
           std::string_view(" \"#%()+,-./:").find(c) != std::string_view::npos;
  };
  std::ranges::replace_if(line, std::not_fn(is_plain), '_');
  return line;
}

}  // namespace hexcone::filter
