#pragma once

#include <string>

namespace hexcone {

struct TextFile {
  std::string name;
  std::string text;
};

}  // namespace hexcone
