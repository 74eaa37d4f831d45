#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "catalog/spaces.hpp"
#include "kernel/runner.hpp"

namespace hexcone::viewer {

// One colour in every space, by the shaders and by the references.
class Probe {
 public:
  struct Reading {
    const catalog::Space* space;
    glm::vec3 gpu;
    glm::dvec3 cpu;
  };

  explicit Probe(kernel::Gpu& gpu) : gpu_(gpu) {}

  void read(glm::ivec2 at, glm::vec4 srgba);

  // The readings, as ImGui widgets.
  void draw() const;

 private:
  kernel::Gpu& gpu_;
  std::vector<std::unique_ptr<kernel::Runner>> runners_;
  glm::ivec2 at_{0};
  std::optional<glm::vec4> colour_;
  std::vector<Reading> readings_;
};

}  // namespace hexcone::viewer
