#pragma once

#include <glm/vec2.hpp>
#include <optional>
#include <string>
#include <vector>

#include "base/error.hpp"
#include "base/outputs.hpp"
#include "pipeline/filter/steps.hpp"

namespace hexcone::viewer {

// What a screenshot is sealed by.
inline constexpr const char* kViewCommand = "view";

struct Options {
  std::vector<std::string> pictures;     // none, one, or a left and a right eye
  std::string view;                      // empty for the one that suits the pictures
  std::optional<filter::Chain> chain;    // that Adjust starts with
  const catalog::Space* from = nullptr;  // of those pictures, in place of their tags
  std::string shader;                    // a file with a function for Adjust to run
  std::optional<glm::ivec2> size;        // of the window
  catalog::Levels levels;
  OutputFile screenshot;  // if wanted, the window is written here and closed
};

inline void check_picture_count(std::size_t count) {
  if (count > 2) throw InputError("the viewer takes one picture, or two eyes; not {} files", count);
}

// Returns when the window is closed, with the filter of any look that the user made.
std::string run_viewer(const Options& options);

}  // namespace hexcone::viewer
