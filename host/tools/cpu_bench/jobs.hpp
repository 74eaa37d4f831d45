#pragma once

#include <functional>
#include <glm/vec2.hpp>
#include <string>
#include <vector>

#include "tools/cpu_bench/peers.hpp"

namespace hexcone::bench {

// Of what the work last wrote, on a sample. Empty if it has no right answer.
using WorstError = std::function<double()>;

inline constexpr std::string_view kOurs = "hexcone";

struct Entrant {
  std::string job;
  std::string size;
  std::string name;
  Set set;
  Work work;
  WorstError error;
};

// The widest, and then AVX2 if that is narrower.
std::vector<Set> sets_here();
std::string_view name_of(Set set);
// For the library's calls that follow.
void choose(Set set);

// Makes RGB noise into broad shapes, finer texture and a little grain, seen from that corner.
void make_photo_like(std::span<std::uint8_t> noise, std::size_t width, glm::dvec2 corner);

// For each job and size, the library comes first and those that it is compared with follow.
std::vector<Entrant> entrants();

}  // namespace hexcone::bench
