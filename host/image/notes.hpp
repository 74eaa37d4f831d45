#pragma once

#include <string>
#include <vector>

namespace hexcone::image {

// What the user should know was done to a picture.
using Notes = std::vector<std::string>;

}  // namespace hexcone::image
