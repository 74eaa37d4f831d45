#pragma once

#include <string_view>

namespace hexcone::tests {

// Gives the bytes to one of the parsers: a folder of cases/ is named for each. Returns whether it
// took them. A refusal is no fault; a crash or any other exception is.
bool parser_takes(std::string_view parser, std::string_view bytes);

}  // namespace hexcone::tests
