#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <sstream>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/platform/program.hpp"
#include "base/text.hpp"
#include "cli/conversion_report.hpp"
#include "cli/look_options.hpp"
#include "cli/shared_options.hpp"

namespace hexcone::cli {
namespace {

class Convert final : public Command {
 public:
  Convert()
      : Command("convert", "Show a colour in another space, or in all of them; needs no GL") {}

  std::vector<Option> options() override {
    return joined(
        {{{"COLOUR", &words_,
           "As in CSS: orange, '#ff8000', 'rgb(255 128 0)', 'oklch(70% 0.1 50)'. With none, one is "
           "read from each line of stdin"},
          {"--to", &to_,
           "The space wanted, such as hsv, oklch, pq or hex; without it, all are shown. css-filter "
           "gives a filter that recolours an icon"},
          {"--from", &from_, "COLOUR is plain numbers in this space"},
          {"--json", &as_json_, "Print a line of JSON for each colour"}},
         levels_.options()});
  }

  ExitStatus run() override {
    // What people ask for when they want the hex line.
    target_.is_hex = lower_case(to_) == "hex";
    if (target_.is_hex) to_ = "srgb8";
    target_.is_css_filter = with_dashes(lower_case(to_)) == "css-filter";
    if (!to_.empty() && !target_.is_css_filter) target_.space = &catalog::parse_space(to_);
    // So that a wrong option is refused once, and not for each line.
    if (!from_.empty()) catalog::parse_space(from_);
    levels_.levels();
    const bool names_stdin = std::erase(words_, "-") != 0;
    if (words_.empty() && (names_stdin || !platform::is_terminal(stdin))) {
      const std::string lines = decode_text(read_standard_input(kMostInputBytes));
      if (names_stdin || !trim(lines).empty()) return convert_each_line(lines);
    }
    print(answer(fmt::to_string(fmt::join(words_, " "))));
    return kPassed;
  }

 private:
  static constexpr std::size_t kMostInputBytes = 16 << 20;

  convert::InputColour read(const std::string& typed) const {
    return convert::read_input_colour(typed, from_, levels_.levels());
  }

  std::string answer(const std::string& typed) const {
    const convert::InputColour given = read(typed);
    return as_json_ ? conversion_json(typed, given, target_) : conversion_text(given, target_);
  }

  // Each line has a line of output, so that the two can be laid side by side.
  ExitStatus convert_each_line(const std::string& lines) const {
    if (to_.empty() && !as_json_)
      throw InputError("colours from stdin need --to, or --json for every space.");
    ExitStatus status = kPassed;
    std::istringstream stream(lines);
    std::size_t number = 0;
    std::map<std::string, std::pair<std::size_t, std::size_t>>
        noted;  // its first line, and how many
    for (std::string line; std::getline(stream, line);) {
      ++number;
      line = trim(line);
      std::string text = as_json_ ? "" : "\n";
      try {
        if (!line.empty() && as_json_) {
          text = answer(line);
        } else if (!line.empty()) {
          const ShortAnswer found = short_answer(read(line), target_);
          text = found.text + "\n";
          for (const std::string& note : found.notes)
            ++noted.try_emplace(note, number, 0).first->second.second;
        }
      } catch (const InputError& error) {
        print_notes({fmt::format("hexcone: line {}: {}", number, error.what())});
        if (as_json_) text = refusal_json(line, error.what());
        status = kBadInput;
      }
      print(text);
    }
    for (const auto& [note, where] : noted) {
      print_notes({fmt::format(
          "line {}{}: {}", where.first,
          where.second > 1 ? fmt::format(" and {} more", where.second - 1) : "", note)});
    }
    return status;
  }

  std::vector<std::string> words_;
  std::string to_;
  std::string from_;
  bool as_json_ = false;
  LevelOptions levels_;
  ConversionTarget target_;
};

}  // namespace

std::unique_ptr<Command> convert_command() { return std::make_unique<Convert>(); }

}  // namespace hexcone::cli
