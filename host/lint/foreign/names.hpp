#pragma once

#include <set>
#include <string>
#include <vector>

#include "library/catalog/catalog.hpp"

namespace hexcone::foreign {

// How strongly a function's name points to one of ours.
enum class Hint {
  None,
  Mentions,  // hsv_helper, for rgb_to_hsv
  Names,     // color2hsb
  NamesInPartAsWeDo,
  NamesAsWeDo,  // RgbToHsv
};

// A function's name, in whatever case and with whatever is between its words.
class Name {
 public:
  explicit Name(std::string_view name);

  // Ours is such as "rgb_to_hsv" or "blend_overlay", or a route such as "srgb_to_lab_d65".
  Hint hint_at(std::string_view ours) const;

  // Whether one of its words starts with these lower-case letters.
  bool has(std::string_view letters) const;

  // Whether it says "this to that", whatever those are.
  bool names_two_spaces() const;

 private:
  using Aliases = std::vector<std::string>;

  Hint hint_at_conversion(const Aliases& from, const Aliases& to) const;
  Hint hint_around(std::size_t joint, std::size_t end, const Aliases& left,
                   const Aliases& right) const;

  std::string letters_;
  std::set<std::size_t> breaks_;  // where a word starts or ends
};

// The library's function that a name such as RgbToHsv or rgb2hsv suggests. Null if there is none,
// or several.
const catalog::Entry* suggested_conversion(std::string_view name);

}  // namespace hexcone::foreign
