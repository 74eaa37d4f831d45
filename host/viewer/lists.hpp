#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "library/catalog/spaces.hpp"
#include "library/languages/language.hpp"

// Lists that are searched by typing. Each opens on a click, or on its character if that is not 0.
namespace hexcone::viewer {

struct Item {
  std::string name;
  std::string group{};
  std::string words{};  // it is found by these too
  bool is_ticked = false;
  bool leads_on = false;  // to other items, so the list stays open
};

// Called only while the list is open.
using Items = std::function<std::vector<Item>()>;

std::vector<Item> space_items(const std::vector<const catalog::Space*>& spaces,
                              const std::vector<const catalog::Space*>& ticked = {});

// These give the index of the item that was chosen in this frame.
std::optional<std::size_t> list_box(const char* label, const std::string& shown, const Items& items,
                                    char character = 0);
std::optional<std::size_t> list_button(const char* label, const Items& items, char character);

// These return whether the choice changed.
bool choose(const char* label, std::size_t& chosen, const std::vector<std::string>& names,
            char character = 0);
bool choose_space(const catalog::Space*& chosen);
bool choose_function(const catalog::Entry*& chosen);
bool choose_language(languages::Language& chosen);
// Adds a space, or takes one away.
bool choose_spaces(const char* label, std::vector<const catalog::Space*>& chosen, char character);

std::vector<const catalog::Space*> spaces_named(std::initializer_list<std::string_view> names);

}  // namespace hexcone::viewer
