#pragma once

#include "run/kernel/runner.hpp"

namespace hexcone::kernel {

// Does jobs 0 to count - 1. A software driver compiles on the thread that draws, so there each core
// gets contexts of its own, of the kinds that `gpu` has opened.
// If jobs throw, this throws what the first of them did.
void for_each_job(Gpu& gpu, std::size_t count, const std::function<void(Gpu&, std::size_t)>& work);

}  // namespace hexcone::kernel
