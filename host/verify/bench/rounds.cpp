#include "verify/bench/rounds.hpp"

#include <algorithm>
#include <limits>

namespace hexcone::bench {
namespace {

constexpr double kUnknown = std::numeric_limits<double>::quiet_NaN();
constexpr int kMostDraws = 4096;

Pass empty_like(Pass pass) { return {0, pass.draws}; }

// A lane, and what it took in each round.
struct Readings {
  Pass pass;
  std::vector<gl::Elapsed> empty{};
  std::vector<gl::Elapsed> single{};
  std::vector<gl::Elapsed> twice{};
};

// It starts from one step, so no draw takes much over twice `seconds` unless that one does.
Readings size_pass(const Lane& lane, double seconds) {
  lane.time({});  // drivers finish compiling at the first draw
  for (Pass pass;; (pass.chain < lane.longest_chain ? pass.chain : pass.draws) *= 2) {
    if (pass.draws < kMostDraws && lane.time(pass).wall < seconds) continue;
    // The first time may have been a stall.
    const double whole = lane.time(pass).wall;
    const gl::Elapsed empty = lane.time(empty_like(pass));
    const bool is_all_overhead = pass.chain == lane.longest_chain && whole > 4 * seconds;
    if (whole - empty.wall >= seconds || is_all_overhead || pass.draws == kMostDraws)
      return {pass, {empty}};
  }
}

// The wall clock also counts the calls around the GPU's work.
bool timer_agrees(const Readings& readings) {
  std::vector<double> shares;
  for (const gl::Elapsed& it : readings.single) shares.push_back(it.gpu / it.wall);
  const double share = summarise(shares).median;
  return share > 0.8 && share < 1.05;
}

// Noise only ever adds time, so the least empty pass is the true one.
struct NetTimes {
  NetTimes(const Readings& readings, double gl::Elapsed::*clock)
      : overhead(std::ranges::min(readings.empty, {}, clock).*clock) {
    for (const gl::Elapsed& it : readings.single) single.push_back(it.*clock - overhead);
    for (const gl::Elapsed& it : readings.twice) twice.push_back(it.*clock - overhead);
  }

  double overhead;
  std::vector<double> single;
  std::vector<double> twice;
};

// Of each round's own ratio.
Summary ratio_of(const std::vector<double>& times, const std::vector<double>& others,
                 double scale) {
  std::vector<double> ratios;
  for (std::size_t i = 0; i < times.size(); ++i) {
    if (times[i] > 0 && others[i] > 0) ratios.push_back(scale * times[i] / others[i]);
  }
  return ratios.empty() ? Summary{kUnknown, kUnknown} : summarise(ratios);
}

}  // namespace

std::vector<Times> run_rounds(const std::vector<Lane>& lanes, int rounds, double pass_seconds) {
  std::vector<Readings> all;
  for (const Lane& lane : lanes) all.push_back(size_pass(lane, pass_seconds));
  for (int round = 0; round < rounds; ++round) {
    for (std::size_t i = 0; i < lanes.size(); ++i) {
      Readings& it = all[i];
      it.empty.push_back(lanes[i].time(empty_like(it.pass)));
      it.single.push_back(lanes[i].time(it.pass));
      if (lanes[i].longest_chain > 1)
        it.twice.push_back(lanes[i].time({2 * it.pass.chain, it.pass.draws}));
    }
  }

  const bool by_gpu_timer = std::ranges::all_of(all, timer_agrees);
  double gl::Elapsed::*const clock = by_gpu_timer ? &gl::Elapsed::gpu : &gl::Elapsed::wall;
  const auto steps = [&](std::size_t i) {
    return static_cast<double>(lanes[i].pixels) * all[i].pass.chain * all[i].pass.draws;
  };
  const NetTimes first(all[0], clock);
  std::vector<Times> rows;
  for (std::size_t i = 0; i < lanes.size(); ++i) {
    const NetTimes own(all[i], clock);
    const Summary seconds = summarise(own.single);
    rows.push_back(
        {all[i].pass,
         {seconds.median > 0 ? 1e9 * seconds.median / steps(i) : kUnknown, seconds.spread},
         ratio_of(own.single, first.single, steps(0) / steps(i)),
         ratio_of(own.twice, own.single, 1).median,
         seconds.median <= own.overhead || seconds.spread > kSwampingSpread,
         by_gpu_timer});
  }
  return rows;
}

}  // namespace hexcone::bench
