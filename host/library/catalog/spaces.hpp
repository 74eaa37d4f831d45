#pragma once

#include <deque>
#include <string>
#include <vector>

#include "library/catalog/catalog.hpp"
#include "library/catalog/rgb.hpp"

namespace hexcone::catalog {

// A colour space: an RGB, and perhaps a model on top of it, such as HSV or Oklab.
struct Space : SpaceFacts {
  Rgb rgb{};
  Entries to_model{};  // the calls from that RGB, in order
  Entries from_model{};
  const Space* parent = nullptr;
  // The library's functions from sRGB, each as it stands: with no white level, and no camera's
  // gamut. They show what a function takes. Colours are converted by pipeline/ops.
  Entries there{};
  Entries back{};

  bool is_rgb() const { return to_model.empty(); }
  // It stops at 0 and 1, as light and a model's channels do not.
  bool is_signal() const { return is_rgb() && !rgb.curve.is_linear() && channels[0].low == 0; }
  // Whether a contract declares it, or it is sRGB.
  bool has_functions() const { return parent == nullptr || !there.empty(); }
  // Its index, or -1 if the space has none.
  int hue_channel() const;
};

// The spaces of a catalog, which must outlive them.
class Spaces {
 public:
  // Refuses a contract that does not say what its function takes and gives, or names what is not
  // there.
  explicit Spaces(const Catalog& catalog);
  Spaces(const Spaces&) = delete;
  Spaces& operator=(const Spaces&) = delete;

  static const Spaces& built_in();

  // sRGB comes first, then each that a contract makes of an earlier one, and then the other RGBs.
  const std::deque<Space>& all() const { return spaces_; }
  // Those that can be drawn: all but the integer codes, and those with four channels.
  std::vector<const Space*> continuous() const;
  // Of those, the ones that promise to give back every colour up to white.
  std::vector<const Space*> adjustable() const;

  // In any letter case, and with '-' or '_'.
  const Space& named(std::string_view name) const;
  // The space of a colour. Where any RGB will do, it is sRGB.
  const Space& of(const Quantity& colour) const;
  // The count of its components.
  int width_of(const Quantity& quantity) const;

 private:
  void check_meaning(const Catalog& catalog, const Entry& function) const;

  std::deque<Space> spaces_;
};

// A space that has no functions of its own. It has the channels of `like`.
Space plain_rgb(std::string name, const Rgb& rgb, const Space& like);

const Space& srgb();
const Space& linear();

// The built-in space that is this RGB, or else one that is made for it and lasts.
const Space& rgb_space(const Rgb& rgb);
// That of the first space which has it, or else its numbers.
std::string gamut_name(const Primaries& it);

// A built-in name, or CURVE:GAMUT, or MODEL:RGB. docs/colours.md has the forms. Its own name is
// one.
const Space& parse_space(std::string_view text);

// Refuses integer codes and four channels, which `holder` cannot have.
void require_continuous(const Space& space, std::string_view holder);

// The library's functions, as they stand, from one space that has them to another.
Entries functions_between(const Space& from, const Space& to);

// Throws for a name such as hsv_to_oklch, which no one function has, and says how to ask for it.
void refuse_if_a_route(const std::string& name);

// "c(b(a(argument)))"
std::string nested_calls(const Entries& calls, std::string argument);

}  // namespace hexcone::catalog
