#pragma once

#include <imgui.h>

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <string>

#include "library/catalog/spaces.hpp"

// Small things that several views draw. Text is never taken for a format string.
namespace hexcone::viewer {

inline constexpr ImGuiWindowFlags kFixedWindow =
    ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
    ImGuiWindowFlags_NoBringToFrontOnFocus;

inline ImVec2 to_imgui(glm::vec2 point) { return {point.x, point.y}; }
inline glm::vec2 to_glm(ImVec2 point) { return {point.x, point.y}; }

// What this version of ImGui wants to be asked about a key.
#if IMGUI_VERSION_NUM < 18700
inline int key(ImGuiKey named) { return ImGui::GetKeyIndex(named); }
#else
inline ImGuiKey key(ImGuiKey named) { return named; }
#endif

ImU32 packed(glm::vec3 colour);

// Whether a field or an open list has the keyboard.
bool is_typing();
// Whether the character was typed in this frame, outside those.
bool typed(char character);
// Typing the character puts the cursor in the next field.
void focus_next_on(char character);

// A field that is reached by a key has its text selected, and one that is clicked has not.
ImGuiInputTextFlags field_flags();

void paragraph(const std::string& text, ImGuiCol colour = ImGuiCol_TextDisabled);
void complaint(const std::string& text);

// Text on a dark plate. `anchor` is the point of the plate, from 0 to 1, that lies at `at`.
void badge(const std::string& text, glm::vec2 at, glm::vec2 anchor = {0, 0});

// A button that its key presses too.
bool pressed(const char* label, char character);
// A box that its key ticks too.
void tick_box(const char* label, bool& is_ticked, char character);

// Plain text, placed in the same way.
void caption(const std::string& text, glm::vec2 at, glm::vec2 anchor = {0, 0},
             ImGuiCol colour = ImGuiCol_TextDisabled);

const catalog::Space& space_named(std::string_view name);

}  // namespace hexcone::viewer
