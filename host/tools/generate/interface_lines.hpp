#pragma once

#include <set>
#include <string>

namespace hexcone::generate {

// The shaders' lines of tests/cli/interface.txt: each function, space and language.
std::set<std::string> shader_interface();

}  // namespace hexcone::generate
