#include "verify/page/routes.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace hexcone::page {
namespace {

using catalog::Space;

bool is_light(const Space& space) { return space.is_rgb() && space.rgb.curve.is_linear(); }

// Whether the library's functions, as they stand, convert to it.
bool is_reached(const Space& space) {
  if (space.parent == nullptr) return true;
  const catalog::Rgb& rgb = space.rgb;
  return space.has_functions() && rgb.curve.nits == 0 &&
         (rgb.curve.is_linear() || rgb.primaries == space.parent->rgb.primaries);
}

// In the space's own gamut if functions lead there, which saves a matrix.
const Space& light_of(const Space& space) {
  const auto& all = catalog::Spaces::built_in().all();
  const auto found = std::ranges::find_if(all, [&](const Space& it) {
    return is_reached(it) && is_light(it) && it.rgb.primaries == space.rgb.primaries;
  });
  return found == all.end() ? catalog::linear() : *found;
}

// The name alone does not tell p3, which is light, from display_p3.
std::string space_title(const Space& space) {
  const bool is_ambiguous = is_light(space) && &space != &catalog::linear();
  return (is_ambiguous ? "linear " : "") + space.name;
}

}  // namespace

Routes::Routes(const RouteWriter& write) {
  const auto add_function = [&](const Space& from, const Space& to) {
    const bool has_white = from.rgb.curve.nits != 0 || to.rgb.curve.nits != 0;
    std::string name = fmt::format("hx_route_{}_to_{}", from.name, to.name);
    source += fmt::format(
        "// From {} to {}.{}{}\nvec3 {}(vec3 colour) {{\n{}}}\n\n", space_title(from),
        space_title(to),
        from.rgb.primaries == to.rgb.primaries ? "" : " It includes the change of gamut.",
        has_white ? fmt::format(" Reference white is {:g} cd/m2.", catalog::Levels().white) : "",
        name, write(from, to));
    return name;
  };
  for (const Space& space : catalog::Spaces::built_in().all()) {
    const Space& reached = is_reached(space) ? space : light_of(space);
    std::vector<std::string> there = names_of(reached.there);
    std::vector<std::string> back = names_of(reached.back);
    if (&reached != &space) {
      there.push_back(add_function(reached, space));
      back.insert(back.begin(), add_function(space, reached));
    }
    spaces.push_back(
        {{"name", space.name}, {"title", space_title(space)}, {"there", there}, {"back", back}});
  }
}

}  // namespace hexcone::page
