#pragma once

#include <functional>
#include <vector>

#include "run/gl/timer.hpp"
#include "verify/bench/statistics.hpp"

// How anything is timed: the size of a pass, the rounds, the clock and the noise.
namespace hexcone::bench {

// llvmpipe ends any loop after 65,535 turns.
inline constexpr int kLongestChain = 16384;

// So many draws, of so many steps for each pixel. With no steps it is the empty pass.
struct Pass {
  int chain = 1;
  int draws = 1;
};

// A contender, ready to run.
struct Lane {
  std::function<gl::Elapsed(Pass)> time;
  std::size_t pixels = 0;
  int longest_chain = kLongestChain;  // with 1, it has no growth
};

// What is not known is NaN.
struct Times {
  Pass pass;
  Summary nanoseconds;      // for one step of one pixel
  Summary ratio;            // to the first lane, in the same round
  double growth = 0;        // the time of a chain twice as long, over this one's: near 2 if all ran
  bool is_swamped = false;  // by noise
  bool by_gpu_timer = false;
};

// Each lane's pass is lengthened until it takes `pass_seconds`. Then they take turns, so that a
// change in the machine's load falls on all alike.
std::vector<Times> run_rounds(const std::vector<Lane>& lanes, int rounds, double pass_seconds);

}  // namespace hexcone::bench
