#pragma once

#include <functional>
#include <optional>

#include "helpers/process.hpp"
#include "image/image.hpp"

namespace hexcone::tests {

// Polls for up to half a minute, or briefly if the test has already failed.
bool eventually(const std::function<bool()>& holds);

struct Area {
  glm::ivec2 corner{0};
  glm::ivec2 end{0};

  // From 0 to 1 across and down.
  glm::ivec2 at(glm::vec2 place = {0.5, 0.5}) const {
    return corner + glm::ivec2(place * glm::vec2(end - corner));
  }
  bool operator==(const Area&) const = default;
};

// A virtual X server of its own, with the real viewer on it.
class Desktop {
 public:
  Desktop();

  Outcome run(const Words& command) const;
  // 192 dots an inch.
  void make_dense() const;
  // Returns once the viewer has drawn itself.
  void launch(const Words& arguments);
  Process& viewer() { return viewer_.value(); }
  const std::string& window() const { return window_; }

  // Commands for xdotool, apart by spaces.
  void act(const std::string& commands) const;
  // A newline is the Enter key.
  void type(const std::string& text) const;

  // The path is as in a URI.
  void drop(const std::string& path) const;

  // A line for each control and text in the window.
  std::string names() const;
  // Waits for that one to appear and to stand still. Throws if it does not.
  Area find(const std::string& name) const;

  // What the X server holds, not what the program says that it drew.
  image::Image screen() const;

 private:
  ScratchFolder folder_;
  Process server_;
  std::string display_;
  std::string window_;
  std::optional<Process> viewer_;
};

}  // namespace hexcone::tests
