#pragma once

#include <span>

// Colour models on many pixels of three floats each. Every function keeps the highp contract of
// the shader of the same name. Spans must be of one size, a multiple of 3, and either the same span
// or apart; otherwise std::invalid_argument is thrown and nothing is written.
namespace hexcone::cpu {

void rgb_to_hcv(std::span<const float> from, std::span<float> to);
void hcv_to_rgb(std::span<const float> from, std::span<float> to);

void rgb_to_hsv(std::span<const float> from, std::span<float> to);
void hsv_to_rgb(std::span<const float> from, std::span<float> to);

void rgb_to_hsl(std::span<const float> from, std::span<float> to);
void hsl_to_rgb(std::span<const float> from, std::span<float> to);

void rgb_to_hcy(std::span<const float> from, std::span<float> to);
void hcy_to_rgb(std::span<const float> from, std::span<float> to);

void linear_to_xyz(std::span<const float> from, std::span<float> to);
void xyz_to_linear(std::span<const float> from, std::span<float> to);

void srgb_to_xyz(std::span<const float> from, std::span<float> to);
void xyz_to_srgb(std::span<const float> from, std::span<float> to);

}  // namespace hexcone::cpu
