#pragma once

#include <optional>

#include "gl/context.hpp"

namespace hexcone::gl {

std::size_t egl_gpu_count();

// A context that needs no display: on that GPU, or else on the first device that gives one, with
// hardware first.
std::unique_ptr<Context> open_egl_context(Api api, std::optional<std::size_t> gpu = std::nullopt);

}  // namespace hexcone::gl
