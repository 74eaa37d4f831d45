#pragma once

#include "pipeline/convert/arguments.hpp"

// What `convert` prints of one colour.
namespace hexcone::cli {

struct ConversionTarget {
  const catalog::Space* space = nullptr;  // none for all of them
  bool is_css_filter = false;
  bool is_hex = false;  // then the space is srgb8
};

// With one target, the answer stands alone on the first line, for scripts.
std::string conversion_text(const convert::InputColour& given, const ConversionTarget& target);

// That answer alone, and the notes on it.
struct ShortAnswer {
  std::string text;
  std::vector<std::string> notes;
};

ShortAnswer short_answer(const convert::InputColour& given, const ConversionTarget& target);

// On one line.
std::string conversion_json(std::string_view typed, const convert::InputColour& given,
                            const ConversionTarget& target);
std::string refusal_json(std::string_view typed, std::string_view cause);

}  // namespace hexcone::cli
