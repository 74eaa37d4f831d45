#pragma once

#include <functional>
#include <optional>

#include "helpers/process.hpp"
#include "image/image.hpp"

namespace hexcone::tests {

// Polls for up to half a minute, or briefly if the test has already failed.
bool eventually(const std::function<bool()>& holds);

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

  // What the X server holds, not what the program says that it drew.
  image::Image screen() const;

 private:
  Process server_;
  std::string display_;
  std::string window_;
  std::optional<Process> viewer_;
};

}  // namespace hexcone::tests
