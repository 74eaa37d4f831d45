#pragma once

#include <string>

namespace hexcone::viewer {

struct Slider {
  float low = 0;
  float high = 1;
  float rest = 0;     // what a double click gives
  float least = low;  // a typed number may go this far
  float most = high;
  std::string unit{};       // after the number
  std::string prefix{};     // before it, in place of a label beside the slider
  bool is_a_share = false;  // then it fills from its low end, and not from where it rests
  bool is_whole = false;
  bool wraps = false;  // a drag past one end comes in at the other
};

// Drag it, finely with Shift, or click it and type. A label that starts with '#' is not drawn.
// Returns whether the value changed.
bool slider(const std::string& label, float& value, const Slider& form);

// How far the mouse has gone in this frame, or a tenth of that while Shift is held.
struct Drag {
  float right;
  float down;
};
Drag drag_of_frame();

// Whether the last widget was clicked twice.
bool is_double_clicked();

}  // namespace hexcone::viewer
