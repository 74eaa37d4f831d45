#pragma once

#include "gl/context.hpp"

namespace hexcone::gl {

// A context that needs no display, on the first device that gives one. Hardware is tried first.
std::unique_ptr<Context> open_egl_context(Api api);

}  // namespace hexcone::gl
