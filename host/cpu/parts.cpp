#include "cpu/parts.hpp"

#include <algorithm>
#include <future>
#include <thread>
#include <vector>

namespace hexcone::cpu {

void in_parts(std::size_t pixels, unsigned threads,
              const std::function<void(std::size_t start, std::size_t end)>& work) {
  // Fewer pixels take less time than a thread takes to start.
  constexpr std::size_t kLeastPixels = 65536;
  const std::size_t wanted = threads == 0 ? std::thread::hardware_concurrency() : threads;
  const std::size_t parts = std::max<std::size_t>(1, std::min(wanted, pixels / kLeastPixels));
  const std::size_t share = pixels / parts;
  std::vector<std::future<void>> helpers;
  // Where no thread can be started, the part is done when it is waited for.
  for (std::size_t part = 0; part + 1 < parts; ++part)
    helpers.push_back(std::async(std::cref(work), part * share, (part + 1) * share));
  work((parts - 1) * share, pixels);
  for (std::future<void>& helper : helpers) helper.get();
}

}  // namespace hexcone::cpu
