#pragma once

#include <string>
#include <vector>

#include "run/gl/context.hpp"

// Ways to a context that need no display. Each opens on one device only.
namespace hexcone::gl {

struct EglGpu {
  Opener open;
  std::string file;  // in /dev/dri, if its driver tells
};

std::vector<EglGpu> egl_gpus();

// Mesa's software device. It is asked for by name, since NVIDIA's driver answers any other request.
std::vector<Opener> egl_software();

// Wherever the driver likes, for those that list no devices.
std::vector<Opener> egl_defaults();

}  // namespace hexcone::gl
