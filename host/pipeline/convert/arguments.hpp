#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "pipeline/convert/conversion.hpp"

namespace hexcone::convert {

struct ParsedArguments {
  catalog::Arguments values{};
  std::vector<std::string> notes{};  // what was done to them
  std::vector<std::string> slips{};  // numbers that seem to be in another unit
};

// Arguments as people type them. A plain number passes as it is; an angle becomes turns; and a CSS
// colour is converted to the space that its argument declares. `subject` names what takes them.
ParsedArguments read_arguments(std::string_view text, const std::vector<catalog::Quantity>& takes,
                               std::string_view subject);
// The same for a function, which may also be given a colour in place of a texture's samples.
ParsedArguments read_arguments(std::string_view text, const catalog::Entry& function,
                               std::string_view subject, const catalog::Levels& levels = {});

struct InputColour {
  Colour colour;
  std::optional<double> alpha{};
  std::vector<std::string> notes{};
};

// A CSS colour, or plain numbers if `from` names their space.
InputColour read_input_colour(const std::string& text, const std::string& from,
                              const catalog::Levels& levels = {});
// Refuses numbers that seem to be in another unit, and a result that fp32 does not hold.
ConvertedColour converted(const InputColour& given, const catalog::Space& space);

}  // namespace hexcone::convert
