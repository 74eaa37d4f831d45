#pragma once

#include <string>
#include <string_view>

namespace hexcone {

// Any bytes as text for XML or HTML, in an element or a quoted attribute. What XML cannot hold
// becomes '?'.
std::string escape_markup(std::string_view text);

// With the text escaped.
std::string element(std::string_view tag, std::string_view text);

std::string base64(std::string_view bytes);

}  // namespace hexcone
