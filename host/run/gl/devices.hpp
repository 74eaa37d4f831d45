#pragma once

#include <functional>
#include <string>
#include <vector>

#include "run/gl/context.hpp"

namespace hexcone::gl {

// What this machine may have: gpu0, gpu1... for its hardware, Mesa's software drivers, and
// `window` for whatever the desktop draws with.
std::vector<std::string> device_names();

// Makes every later context of this process open there. Mesa reads its choice once, so this must
// come before the first context. An empty name leaves the choice to open_context.
void choose_device(const std::string& name);

// Where no device was chosen, it is told of each GPU that is there and had to be passed over:
// which, why, and the likely cure.
void on_passing_over_a_gpu(std::function<void(const std::string& note)> tell);

// On the chosen device, or else on the first that works, with hardware first. Every context of a
// process is on one device, even if another has an API that it lacks.
std::unique_ptr<Context> open_context(Api api);

// The chosen device's renderer, or nothing if none was chosen. No context may be current.
std::string chosen_renderer();

}  // namespace hexcone::gl
