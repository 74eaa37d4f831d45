#pragma once

#include <cstddef>
#include <functional>

namespace hexcone::cpu {

// Shares that many pixels among at most that many threads, or with 0 among the cores.
void in_parts(std::size_t pixels, unsigned threads,
              const std::function<void(std::size_t start, std::size_t end)>& work);

}  // namespace hexcone::cpu
