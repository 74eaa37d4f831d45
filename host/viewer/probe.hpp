#pragma once

#include <map>
#include <optional>
#include <vector>

#include "viewer/camera.hpp"
#include "viewer/lists.hpp"
#include "viewer/session.hpp"

struct ImFont;

namespace hexcone::viewer {

// One pixel in the spaces that the user chooses, by the shaders and by the references.
class PixelProbe {
 public:
  explicit PixelProbe(Session& session) : session_(session) {}

  // Follows the cursor, which is on that pixel or on none, until a click pins it. Gives the pixel
  // to read.
  std::optional<glm::ivec2> aim(std::optional<glm::ivec2> cursor, bool is_clicked, glm::ivec2 size);
  void read(glm::vec4 srgba);
  void forget();
  glm::ivec2 place() const { return at_; }
  void move_to(glm::ivec2 place) { at_ = place; }

  // Of the panel, which scrolls if it is given less.
  float height(ImFont* fixed_font) const;
  void panel(ImFont* fixed_font);
  void mark(const Camera& camera) const;

 private:
  struct Reading {
    const catalog::Space* space;
    glm::vec3 gpu;
    glm::dvec3 cpu;
    bool is_in_domain;
  };

  void convert();
  std::string heading() const;
  std::string as_text() const;

  Session& session_;
  std::vector<const catalog::Space*> spaces_ =
      spaces_named({"srgb", "linear", "hsv", "hcy", "oklch"});
  std::map<const catalog::Space*, kernel::Runner> runners_;
  glm::ivec2 at_{0};
  bool is_pinned_ = false;
  std::optional<glm::vec4> colour_;
  std::vector<Reading> readings_;
};

}  // namespace hexcone::viewer
