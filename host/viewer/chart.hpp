#pragma once

#include <imgui.h>

#include <glm/vec2.hpp>
#include <string>
#include <vector>

namespace hexcone::viewer {

struct Axis {
  std::string name;
  double low = 0;
  double high = 1;
  bool counts_powers = false;  // then a number stands for that power of ten
};

struct Series {
  std::string name;  // none for one that is not in the legend
  ImU32 colour;
  std::vector<double> values;  // evenly spaced along the whole axis. NaN leaves a gap
  float weight = 1;
};

// Ticks and names along the bottom and the left of a box in the window. An axis with no name is
// left out.
void draw_axes(glm::vec2 corner, glm::vec2 size, const Axis& across, const Axis& up);

// A widget of that height, with its legend under it.
void chart(const Axis& across, const Axis& up, const std::vector<Series>& lines, float height);

}  // namespace hexcone::viewer
