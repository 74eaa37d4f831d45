#pragma once

#include <string>
#include <vector>

namespace hexcone::viewer {

struct Options {
  std::vector<std::string> pictures;  // none, one, or a left and a right eye
  std::string view;                   // empty for the one that suits the pictures
  std::string screenshot;             // if set, the window is written here and closed
};

// Returns when the window is closed.
void run_viewer(const Options& options);

}  // namespace hexcone::viewer
