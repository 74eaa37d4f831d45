#pragma once

#include <span>

// Colour models on many pixels of three floats each. Every function keeps the highp contract of
// the shader of the same name. Spans must be of one size, a multiple of 3, and either the same span
// or apart; otherwise std::invalid_argument is thrown and nothing is written.
namespace hexcone::cpu {

void rgb_to_hcv(std::span<const float> rgb, std::span<float> hcv);
void hcv_to_rgb(std::span<const float> hcv, std::span<float> rgb);

void rgb_to_hsv(std::span<const float> rgb, std::span<float> hsv);
void hsv_to_rgb(std::span<const float> hsv, std::span<float> rgb);

void rgb_to_hsl(std::span<const float> rgb, std::span<float> hsl);
void hsl_to_rgb(std::span<const float> hsl, std::span<float> rgb);

void rgb_to_hcy(std::span<const float> rgb, std::span<float> hcy);
void hcy_to_rgb(std::span<const float> hcy, std::span<float> rgb);

void linear_to_xyz(std::span<const float> rgb, std::span<float> xyz);
void xyz_to_linear(std::span<const float> xyz, std::span<float> rgb);

void srgb_to_xyz(std::span<const float> srgb, std::span<float> xyz);
void xyz_to_srgb(std::span<const float> xyz, std::span<float> srgb);

}  // namespace hexcone::cpu
