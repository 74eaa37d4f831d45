#include "viewer/names.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <utility>

#include "base/files.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

struct Names {
  std::string scope;
  std::string lines;
  std::string published;
};

Names& names() {
  static Names all;
  return all;
}

}  // namespace

NameScope::NameScope(const std::string& name) : outer_length_(names().scope.size()) {
  names().scope += name + "/";
  ImGui::PushID(name.c_str());
}

NameScope::~NameScope() {
  ImGui::PopID();
  names().scope.resize(outer_length_);
}

void name_area(const std::string& name, glm::vec2 corner, glm::vec2 end) {
  names().lines += fmt::format("{}{}\t{:.0f} {:.0f} {:.0f} {:.0f}\n", names().scope, name, corner.x,
                               corner.y, end.x, end.y);
}

void name_item(const std::string& name) {
  if (!ImGui::IsItemVisible()) return;
  const glm::vec2 corner = to_glm(ImGui::GetItemRectMin());
  const glm::vec2 end = to_glm(ImGui::GetItemRectMax());
  name_area(name, corner, end);
  if (ImGui::IsItemActive()) name_area(name + " held", corner, end);
}

void publish_names() {
  static const char* const path = std::getenv("HEXCONE_VIEWER_CONTROLS");
  const std::string lines = std::exchange(names().lines, "");
  if (path != nullptr && std::exchange(names().published, lines) != lines) write_file(path, lines);
}

}  // namespace hexcone::viewer
