#pragma once

#include <string_view>

namespace hexcone::gl {

// Throws if GL has recorded an error, so that a failed call can never pass for a result.
void check_errors(std::string_view doing);

}  // namespace hexcone::gl
