#pragma once

#include <string>

namespace hexcone::generate {

// How far each integer sRGB function of the CPU library is off, on every code, as Markdown.
std::string integer_table();

}  // namespace hexcone::generate
