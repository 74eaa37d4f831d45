#pragma once

#include <string>
#include <utility>
#include <vector>

#include "hexcone/cpu/models.hpp"

namespace hexcone::tests {

using FloatConversion = void (*)(std::span<const float>, std::span<float>);

inline const std::vector<std::pair<std::string, FloatConversion>> kModels{
    {"rgb_to_hcv", cpu::rgb_to_hcv},       {"hcv_to_rgb", cpu::hcv_to_rgb},
    {"rgb_to_hsv", cpu::rgb_to_hsv},       {"hsv_to_rgb", cpu::hsv_to_rgb},
    {"rgb_to_hsl", cpu::rgb_to_hsl},       {"hsl_to_rgb", cpu::hsl_to_rgb},
    {"rgb_to_hcy", cpu::rgb_to_hcy},       {"hcy_to_rgb", cpu::hcy_to_rgb},
    {"linear_to_xyz", cpu::linear_to_xyz}, {"xyz_to_linear", cpu::xyz_to_linear},
    {"srgb_to_xyz", cpu::srgb_to_xyz},     {"xyz_to_srgb", cpu::xyz_to_srgb}};

}  // namespace hexcone::tests
