#include "run/kernel/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <future>
#include <thread>

namespace hexcone::kernel {

void for_each_job(Gpu& gpu, std::size_t count, const std::function<void(Gpu&, std::size_t)>& work) {
  // Each thread holds its own inputs and results, so this bounds the memory.
  constexpr std::size_t kMostThreads = 4;
  const std::size_t cores = gpu.is_hardware() ? 1 : std::thread::hardware_concurrency();
  // GLFW opens and closes contexts on the main thread only.
  std::vector<Gpu> twins;
  while (twins.size() + 1 < std::min({cores, count, kMostThreads})) twins.push_back(gpu.twin());

  std::atomic<std::size_t> next = 0;
  std::vector<std::exception_ptr> failures(count);
  const auto take_jobs = [&](Gpu& own) {
    for (std::size_t job = 0; (job = next++) < count;) {
      try {
        work(own, job);
      } catch (const std::exception&) {
        failures[job] = std::current_exception();
        next = count;
      }
    }
    own.release();
  };
  {
    // Each waits for its thread as it is destroyed.
    std::vector<std::future<void>> helpers;
    helpers.reserve(twins.size());
    for (Gpu& twin : twins)
      helpers.push_back(std::async(std::launch::async, take_jobs, std::ref(twin)));
    take_jobs(gpu);
  }
  for (const std::exception_ptr& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

}  // namespace hexcone::kernel
