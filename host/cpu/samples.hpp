#pragma once

#include "cpu/function.hpp"
#include "hexcone/cpu/view.hpp"

namespace hexcone::cpu {

// Moves `count` pixels between a row and the planes that `which` picks, one for each sample of a
// pixel. The row is aligned as its samples are, and for Stream to 64 bytes.
using Transfer = void (*)(std::byte* row, float* const* planes, const std::uint32_t* which,
                          std::size_t count);

// Stream stores past the cache where it can, and must be followed by finish_streaming().
enum class Way { Load, Store, Stream };

// A pixel has 1, 3 or 4 samples.
Transfer transfer_of(Way way, Sample sample, std::size_t samples);

void finish_streaming();

// More than this is not in the caches near a core, and is fetched ahead.
inline constexpr std::size_t kMostNearBytes = std::size_t{1} << 20;
// A smaller result may still be in the cache when its reader comes.
inline constexpr std::size_t kLeastStreamedBytes = std::size_t{8} << 20;

}  // namespace hexcone::cpu
