#pragma once

#include <string_view>

namespace hexcone::image {

// "PNG", "JPEG", "WebP" and so on, from a file's first bytes. Empty if they are of no known format.
std::string_view format_of(std::string_view file);

}  // namespace hexcone::image
