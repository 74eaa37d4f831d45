#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace hexcone::cpu {

// For each channel, the weights of the three channels and then an offset.
using Affine = std::array<std::array<float, 4>, 3>;

// What a chain needs to know of a shader function.
struct Function {
  std::string_view name;
  std::array<std::uint8_t, 5> takes;  // the components of each argument, and then zeros
  std::uint8_t gives;
  // Each channel of the result is the same formula of that channel of the arguments. Its loop then
  // does one channel, and takes one plane for each argument.
  bool is_by_channel = false;
  bool keeps_grey = false;  // exactly, if every colour that it takes is grey
  // The fourth component is not alpha, as in CMYK.
  bool takes_packed = false;
  bool gives_packed = false;
  std::optional<Affine> affine{};  // if that is all that it does
};

// A tile of a picture is held as planes of floats. Its length is a multiple of this.
inline constexpr std::size_t kPixelsInGroup = 64;

// Converts `count` pixels. `which` picks its inputs from the planes, and then its outputs.
using Loop = void (*)(float* const* planes, const std::uint32_t* which, std::size_t count);

// An interleaved or a tuned loop has one input and one output, and reads a third entry of `which`.
// If that is kStreams it fetches ahead, and stores past the cache to an output aligned to 64 bytes.
inline constexpr std::uint32_t kStreams = 1;

// The loop that was generated from the shader, for the best instruction set that runs here.
Loop generated_loop(std::size_t function);
// One whose only input and output are pixels of three floats. It saves two passes over the tile,
// which only counts for a short function, so the others have none.
Loop interleaved_loop(std::size_t function);
// One from bytes to bytes by an Affine, which is in its first plane. Each side is three planes of
// one sample, or one of three or four. Some instruction sets have none.
Loop affine_loop(std::size_t samples_in, std::size_t samples_out);
// The same in 16-bit integers, between planes and pixels of four samples. It is within a ninth of
// a code before it rounds. Null for other layouts, and for a matrix that could overflow.
Loop rough_affine_loop(std::size_t samples_in, std::size_t samples_out, const Affine& affine);
// The generated loop, unless one that was tuned by hand is faster. A rough one is within 1.2e-4.
Loop fastest_loop(std::size_t function, bool is_rough = false);

}  // namespace hexcone::cpu
