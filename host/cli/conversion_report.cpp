#include "cli/conversion_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <glm/common.hpp>
#include <nlohmann/json.hpp>

#include "base/table.hpp"
#include "base/text.hpp"
#include "pipeline/convert/css_colours.hpp"
#include "pipeline/convert/css_filter.hpp"

namespace hexcone::cli {
namespace {

using catalog::Space;
using catalog::Spaces;
using convert::InputColour;

std::vector<std::string> notes_on(const InputColour& given,
                                  const convert::ConvertedColour& conversion) {
  const Space& space = *conversion.result.space;
  const catalog::Curve& from = given.colour.space->rgb.curve;
  const catalog::Curve& to = space.rgb.curve;
  std::vector<std::string> notes = given.notes;
  if (space.is_rgb() && to.is_linear()) notes.emplace_back("these numbers are linear light");
  if ((from.nits == 0) != (to.nits == 0))
    notes.push_back(
        fmt::format("reference white, such as sRGB's, is {:g} cd/m2", given.colour.levels.white));
  if (from.takes_peak != to.takes_peak)
    notes.push_back(
        fmt::format("HLG is as shown with a peak of {:g} cd/m2", given.colour.levels.peak));
  if (const std::optional<std::string> note = gamut_note(given.colour, conversion.result))
    notes.push_back(*note);
  notes.insert(notes.end(), conversion.notes.begin(), conversion.notes.end());
  return notes;
}

std::string snippet_command_for(const InputColour& given,
                                const convert::ConvertedColour& conversion) {
  std::string names;
  std::string route;
  for (const catalog::Entry* call : conversion.calls) {
    // A helper has no name to ask for, but comes with its route.
    if (call->contract)
      names += " " + call->short_name();
    else
      route = fmt::format(" --from {} --to {}", with_dashes(given.colour.space->name),
                          with_dashes(conversion.result.space->name));
  }
  return "hexcone snippet" + names + route;
}

std::string in_one_space(const InputColour& given, const Space& space) {
  const convert::ConvertedColour conversion = converted(given, space);
  std::vector<TableRow> table{{"CSS", as_css(conversion.result, given.alpha)},
                              {"shader", conversion.expression}};
  if (is_in_gamut(conversion.result, catalog::srgb()))
    table.push_back({"hex", as_hex(conversion.result, given.alpha)});
  if (!conversion.calls.empty())
    table.push_back({"to paste", snippet_command_for(given, conversion)});
  for (const std::string& note : notes_on(given, conversion)) table.push_back({"note", note});
  return write_channels(conversion.result) + "\n" + format_table(table);
}

struct IconFilter : convert::Recolouring {
  std::string gives;
  std::vector<std::string> notes;
};

IconFilter icon_filter_of(const InputColour& given) {
  const convert::Colour colour = converted(given, catalog::srgb()).result;
  IconFilter found{convert::recolouring_to(glm::clamp(glm::dvec3(colour.channels), 0.0, 1.0)),
                   as_hex(colour, given.alpha), given.notes};
  if (given.alpha.value_or(1) < 1)
    found.filter += fmt::format(" opacity({:.4g}%)", 100 * *given.alpha);
  if (!is_in_gamut(given.colour, catalog::srgb()))
    found.notes.emplace_back("filters work in sRGB, so the colour was clipped to that");
  return found;
}

std::string as_css_filter(const InputColour& given) {
  const IconFilter found = icon_filter_of(given);
  std::vector<TableRow> table{{"CSS", fmt::format("filter: {};", found.filter)},
                              {"gives", found.gives + ", from black or any other colour"},
                              {"error", fmt::format("{:.2f} of an 8-bit code", found.error)}};
  for (const std::string& note : found.notes) table.push_back({"note", note});
  return found.filter + "\n" + format_table(table);
}

std::string in_every_space(const InputColour& given) {
  std::vector<TableRow> table{{"space", "channels", "", "", "", "", "as CSS"}};
  bool is_any_outside = false;
  for (const Space& space : Spaces::built_in().all()) {
    const convert::Colour colour = converted(given, space).result;
    const bool is_outside = !is_in_gamut(given.colour, space);
    is_any_outside = is_any_outside || is_outside;
    TableRow& row = table.emplace_back();
    row.push_back(with_dashes(space.name) + (is_outside ? " *" : ""));
    std::vector<std::string_view> names;
    for (const catalog::Channel& channel : space.channels) names.emplace_back(channel.name);
    row.push_back(fmt::format("{}{}", space.gamut == catalog::Gamut::Own ? "linear " : "",
                              fmt::join(names, ", ")));
    for (const std::string& number : split(write_channels(colour), " ")) row.push_back(number);
    row.resize(table[0].size() - 1);
    row.push_back(in_own_notation(colour, given.alpha).value_or(""));
    if (!space.parent && !is_outside) row.back() += " or " + as_hex(colour, given.alpha);
  }
  std::string text =
      format_table(table) + "\nHue is in turns. --to SPACE gives the shader expression.\n";
  if (is_any_outside)
    text += "* The colour is outside the gamut of this space, which may clip it.\n";
  for (const std::string& note : given.notes) text += fmt::format("Note: {}.\n", note);
  return text;
}

nlohmann::ordered_json channels_json(const convert::Colour& colour) {
  return std::vector(&colour.channels.x, &colour.channels.x + colour.space->channels.size());
}

// Its fields come after the version and the input.
std::string json_line(std::string_view typed, const nlohmann::ordered_json& fields) {
  nlohmann::ordered_json all{{"version", 1}, {"input", typed}};
  all.update(fields);
  return all.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
}

}  // namespace

std::string conversion_text(const InputColour& given, const ConversionTarget& target) {
  if (target.is_css_filter) return as_css_filter(given);
  return target.space ? in_one_space(given, *target.space) : in_every_space(given);
}

ShortAnswer short_answer(const InputColour& given, const ConversionTarget& target) {
  if (target.is_css_filter) {
    const IconFilter found = icon_filter_of(given);
    return {found.filter, found.notes};
  }
  const convert::ConvertedColour conversion = converted(given, *target.space);
  return {
      target.is_hex ? as_hex(conversion.result, given.alpha) : write_channels(conversion.result),
      notes_on(given, conversion)};
}

std::string conversion_json(std::string_view typed, const InputColour& given,
                            const ConversionTarget& target) {
  if (target.is_css_filter) {
    const IconFilter found = icon_filter_of(given);
    return json_line(typed, {{"filter", found.filter},
                             {"hex", found.gives},
                             {"codes_off", found.error},
                             {"notes", found.notes}});
  }
  if (target.space == nullptr) {
    nlohmann::ordered_json spaces;
    for (const Space& space : Spaces::built_in().all())
      spaces[with_dashes(space.name)] = channels_json(converted(given, space).result);
    return json_line(
        typed, {{"spaces", spaces}, {"alpha", given.alpha.value_or(1)}, {"notes", given.notes}});
  }
  const convert::ConvertedColour conversion = converted(given, *target.space);
  const convert::Colour& result = conversion.result;
  return json_line(typed, {{"space", with_dashes(target.space->name)},
                           {"channels", channels_json(result)},
                           {"alpha", given.alpha.value_or(1)},
                           {"in_gamut", is_in_gamut(given.colour, *target.space)},
                           {"css", as_css(result, given.alpha)},
                           {"hex", is_in_gamut(result, catalog::srgb())
                                       ? nlohmann::ordered_json(as_hex(result, given.alpha))
                                       : nullptr},
                           {"shader", conversion.expression},
                           {"notes", notes_on(given, conversion)}});
}

std::string refusal_json(std::string_view typed, std::string_view cause) {
  return json_line(typed, {{"error", cause}});
}

}  // namespace hexcone::cli
