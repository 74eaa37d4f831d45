#pragma once

#include <string>

namespace hexcone::foreign {

// The shader code in a file that may wrap it: the program blocks of a Unity .shader, or the
// template strings of a script. The rest is blanked, so that lines keep their numbers.
std::string shader_code(const std::string& path, const std::string& text);

}  // namespace hexcone::foreign
