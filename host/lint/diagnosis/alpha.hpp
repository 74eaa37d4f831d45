#pragma once

#include "lint/diagnosis/finding.hpp"
#include "lint/diagnosis/ranking.hpp"

// A function may take and give four channels, where the conversion has three.
namespace hexcone::diagnosis {

struct AlphaUse {
  bool is_passed_on = false;
  bool is_one = false;
  bool is_converted = false;    // as the colour is
  bool changes_colour = false;  // as premultiplied colour would have it
  std::optional<Finding> fault{};
};

// None unless its first colour and its result have such a fourth channel.
std::optional<AlphaUse> alpha_use_of(foreign::Shader& shader, const Candidate& candidate);

}  // namespace hexcone::diagnosis
