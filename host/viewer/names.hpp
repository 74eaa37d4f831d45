#pragma once

#include <glm/vec2.hpp>
#include <string>

// Where each control is, by its name. ImGui has no accessibility tree for a test to ask.
namespace hexcone::viewer {

// While it lives, controls are named "NAME/label", and differ from any others of that label.
class NameScope {
 public:
  explicit NameScope(const std::string& name);
  NameScope(const NameScope&) = delete;
  NameScope& operator=(const NameScope&) = delete;
  ~NameScope();

 private:
  std::size_t outer_length_;
};

void name_area(const std::string& name, glm::vec2 corner, glm::vec2 end);

// The widget that was drawn last, if it can be seen. While it is in use it is also "NAME held".
void name_item(const std::string& name);

// Ends a frame. If HEXCONE_VIEWER_CONTROLS names a file, that gets a line for each control: its
// name, a tab, and its left, top, right and bottom.
void publish_names();

}  // namespace hexcone::viewer
