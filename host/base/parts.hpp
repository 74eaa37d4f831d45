#pragma once

#include <algorithm>
#include <cstddef>
#include <future>
#include <thread>
#include <vector>

namespace hexcone {

// Splits the rows from 0 to `count` among the cores, with at least `least` for each. Gives what
// work(begin, end) returned for each part, in the order of the rows.
template <typename Work>
auto on_every_core(std::size_t count, std::size_t least, const Work& work) {
  using Result = decltype(work(count, count));
  static const std::size_t cores = std::max(std::thread::hardware_concurrency(), 1U);
  const std::size_t parts = std::clamp<std::size_t>(count / least, 1, cores);
  std::vector<std::future<Result>> others;
  for (std::size_t part = 1; part < parts; ++part) {
    others.push_back(std::async(std::launch::async | std::launch::deferred, std::cref(work),
                                count * part / parts, count * (part + 1) / parts));
  }
  std::vector<Result> results;
  results.push_back(work(0, count / parts));
  for (std::future<Result>& other : others) results.push_back(other.get());
  return results;
}

}  // namespace hexcone
