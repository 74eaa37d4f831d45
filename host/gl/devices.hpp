#pragma once

#include <string>
#include <vector>

#include "gl/context.hpp"

namespace hexcone::gl {

// What this machine may have: gpu0, gpu1... for its hardware, then Mesa's software drivers.
std::vector<std::string> device_names();

// Makes every later context of this process open there. Mesa reads its choice once, so this must
// come before the first context. An empty name leaves the choice to open_context.
void choose_device(const std::string& name);

// A context on the chosen device and no other, or null if none was chosen.
std::unique_ptr<Context> open_chosen_device(Api api);

// The chosen device's renderer, or nothing if none was chosen. No context may be current.
std::string chosen_renderer();

}  // namespace hexcone::gl
