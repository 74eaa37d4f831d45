#pragma once

#include <optional>

#include "viewer/stage.hpp"

namespace hexcone::viewer {

// A histogram, a waveform and a vectorscope of a scene's encoded sRGB, from a grid of its pixels.
class Scopes {
 public:
  // Side by side, in the room that the current window has.
  void draw(Stage& stage, const Scene& scene);
  // The picture that the scene reads has been replaced.
  void forget() { measured_.reset(); }

 private:
  void measure(const Samples& samples);

  std::optional<Scene> measured_;
  std::optional<gl::Texture> histogram_;
  std::optional<gl::Texture> waveform_;
  std::optional<gl::Texture> vectorscope_;
};

}  // namespace hexcone::viewer
