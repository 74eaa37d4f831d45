#pragma once

#include <deque>
#include <string>
#include <vector>

#include "library/catalog/catalog.hpp"

namespace hexcone::catalog {

// A colour space that the contracts lead to from encoded sRGB.
struct Space : SpaceFacts {
  const Space* parent = nullptr;
  Entries there{};  // the calls from sRGB, in order
  Entries back{};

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

  // sRGB itself comes first, and each other after the one that it is made from.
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

// The calls that lead from one space to another, in order.
Entries route(const Space& from, const Space& to);

// Throws for a name such as hsv_to_oklch, which no one function has, and says how to ask for it.
void refuse_if_a_route(const std::string& name);

// "c(b(a(argument)))"
std::string nested_calls(const Entries& calls, std::string argument);

}  // namespace hexcone::catalog
