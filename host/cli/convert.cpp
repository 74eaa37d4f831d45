#include <fmt/format.h>
#include <fmt/ranges.h>

#include <glm/common.hpp>

#include "base/table.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "pipeline/convert/arguments.hpp"
#include "pipeline/convert/css_colours.hpp"
#include "pipeline/convert/css_filter.hpp"

namespace hexcone::cli {
namespace {

using catalog::Space;
using catalog::Spaces;
using convert::InputColour;

// Its numbers stand alone on the first line, for scripts.
std::string in_one_space(const InputColour& given, const Space& space) {
  const convert::ConvertedColour conversion = converted(given, space);
  std::vector<TableRow> table{{"CSS", as_css(conversion.result, given.alpha)},
                              {"shader", conversion.expression}};
  if (is_in_gamut(conversion.result, Spaces::built_in().all().front()))
    table.push_back({"hex", as_hex(conversion.result, given.alpha)});
  std::string snippet = "hexcone snippet";
  for (const catalog::Entry* call : conversion.calls) snippet += " " + call->short_name();
  if (!conversion.calls.empty()) table.push_back({"to paste", snippet});
  for (const std::string& note : given.notes) table.push_back({"note", note});
  if (space.gamut == catalog::Gamut::Own)
    table.push_back({"note", "these numbers are linear light"});
  if (space.nits)
    table.push_back(
        {"note", fmt::format("linear light of 1, such as sRGB's white, is taken as {} cd/m2",
                             fmt::group_digits(std::lround(*space.nits)))});
  if (const std::optional<std::string> note = gamut_note(given.colour, conversion.result))
    table.push_back({"note", *note});
  for (const std::string& note : conversion.notes) table.push_back({"note", note});
  return write_channels(conversion.result) + "\n" + format_table(table);
}

// The filter stands alone on the first line.
std::string as_css_filter(const InputColour& given) {
  const Space& srgb = Spaces::built_in().all().front();
  const convert::Colour colour = converted(given, srgb).result;
  convert::Recolouring found =
      convert::recolouring_to(glm::clamp(glm::dvec3(colour.channels), 0.0, 1.0));
  if (given.alpha.value_or(1) < 1)
    found.filter += fmt::format(" opacity({:.4g}%)", 100 * *given.alpha);
  std::vector<TableRow> table{
      {"CSS", fmt::format("filter: {};", found.filter)},
      {"gives", as_hex(colour, given.alpha) + ", from black or any other colour"},
      {"error", fmt::format("{:.2f} of an 8-bit code", found.error)}};
  for (const std::string& note : given.notes) table.push_back({"note", note});
  if (!is_in_gamut(given.colour, srgb))
    table.push_back({"note", "filters work in sRGB, so the colour was clipped to that"});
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

class Convert final : public Command {
 public:
  Convert()
      : Command("convert", "Show a colour in another space, or in all of them; needs no GL") {}

  std::vector<Option> options() override {
    return {
        {"COLOUR", &words_, "As in CSS: orange, '#ff8000', 'rgb(255 128 0)', 'oklch(70% 0.1 50)'"},
        {"--to", &to_,
         "The space wanted, such as hsv or oklch; without it, all are shown. css-filter gives a "
         "filter that recolours an icon"},
        {"--from", &from_, "COLOUR is plain numbers in this space"}};
  }

  ExitStatus run() override {
    // What people ask for when they want the hex line.
    if (lower_case(to_) == "hex") to_ = "srgb8";
    const InputColour given =
        convert::read_input_colour(fmt::format("{}", fmt::join(words_, " ")), from_);
    if (with_dashes(lower_case(to_)) == "css-filter") {
      print(as_css_filter(given));
    } else {
      print(to_.empty() ? in_every_space(given)
                        : in_one_space(given, Spaces::built_in().named(to_)));
    }
    return kPassed;
  }

 private:
  std::vector<std::string> words_;
  std::string to_;
  std::string from_;
};

}  // namespace

std::unique_ptr<Command> convert_command() { return std::make_unique<Convert>(); }

}  // namespace hexcone::cli
