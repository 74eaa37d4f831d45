#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <mutex>

#include "base/error.hpp"
#include "base/text.hpp"
#include "library/catalog/spaces.hpp"

// Spaces that a user or a file puts together.
namespace hexcone::catalog {
namespace {

// One for each name, so that spaces can be compared by their addresses.
const Space& interned(const Space& space) {
  static std::mutex turn;
  static std::map<std::string, Space> made;
  const std::scoped_lock lock(turn);
  return made.emplace(space.name, space).first->second;
}

const Space& required_rgb(const Space& space, std::string_view part) {
  if (space.is_rgb()) return space;
  throw InputError("{} is no RGB space, so it has no {} to give. Name one such as srgb, p3 or pq.",
                   with_dashes(space.name), part);
}

Primaries parse_gamut(std::string_view text) {
  if (!read_number(text)) return required_rgb(parse_space(text), "gamut").rgb.primaries;
  std::vector<double> xy;
  for (const std::string& word : split(text, ", ")) {
    const std::optional<double> number = parse_number(word);
    if (!number) throw InputError("'{}' is not a number, which a chromaticity is.", excerpt(word));
    xy.push_back(*number);
  }
  if (xy.size() == 6) xy.insert(xy.end(), {reference::kD65.x, reference::kD65.y});
  if (xy.size() != 8) {
    throw InputError(
        "a gamut is x and y of red, green and blue, and then of white unless that is D65. That is "
        "6 or 8 numbers, not {}.",
        xy.size());
  }
  const Primaries primaries{{{xy[0], xy[1]}, {xy[2], xy[3]}, {xy[4], xy[5]}, {xy[6], xy[7]}}};
  const glm::dvec3 white_in_triangle =
      glm::dvec3(1) * reference::to_xyz_matrix(primaries);  // the sum of each primary's X, Y and Z
  if (!primaries.are_sound() ||
      std::min({white_in_triangle.x, white_in_triangle.y, white_in_triangle.z}) <= 0)
    throw InputError("in '{}', white is not inside the triangle of red, green and blue.",
                     excerpt(text));
  return primaries;
}

Curve parse_gamma(std::string_view number) {
  const double exponent = parse_number(number).value_or(0);
  if (exponent >= 1 && exponent <= 4) return gamma_curve(exponent);
  throw InputError("a gamma is from 1 to 4, as in gamma2.2, not '{}'.", excerpt(number));
}

const Space& model_on(const Space& model, const Space& rgb) {
  if (model.to_model[0]->meaning().takes[0].space != kAnyRgb) {
    throw InputError("{} is defined on one RGB, so it cannot be put on another.",
                     with_dashes(model.name));
  }
  if (rgb.rgb == model.rgb) return model;
  return interned({[&] {
                     SpaceFacts facts = model;
                     facts.name += ":" + rgb.name;
                     return facts;
                   }(),
                   rgb.rgb, model.to_model, model.from_model, &rgb});
}

}  // namespace

std::string gamut_name(const Primaries& it) {
  const auto row =
      std::ranges::find(named_rgbs(), it, [](const NamedRgb& each) { return each.rgb.primaries; });
  if (row != named_rgbs().end()) return std::string(row->name);
  return fmt::format("{},{},{},{},{},{},{},{}", it.red.x, it.red.y, it.green.x, it.green.y,
                     it.blue.x, it.blue.y, it.white.x, it.white.y);
}

const Space& rgb_space(const Rgb& rgb) {
  const Space* like = &srgb();
  for (const Space& space : Spaces::built_in().all()) {
    if (!space.is_rgb() || space.rgb.curve != rgb.curve) continue;
    if (space.rgb == rgb) return space;
    if (!rgb.curve.is_linear()) like = &space;
  }
  return interned(plain_rgb(rgb.curve.name + ":" + gamut_name(rgb.primaries), rgb, *like));
}

const Space& parse_space(std::string_view text) {
  const std::size_t colon = text.find(':');
  const std::string first = lower_case(trim(text.substr(0, colon)));
  const std::string_view rest =
      colon == std::string_view::npos ? "srgb" : trim(text.substr(colon + 1));
  if (std::ranges::count(rest, ':') > 1)
    throw InputError("'{}' has more parts than MODEL:CURVE:GAMUT.", excerpt(text));
  if (first.starts_with("gamma")) {
    const Curve curve = parse_gamma(first.substr(5));
    return rgb_space({parse_gamut(rest), curve});
  }
  const Space& named = Spaces::built_in().named(first);
  if (colon == std::string_view::npos) return named;
  if (named.is_rgb() && named.rgb.curve == linear().rgb.curve && &named != &linear())
    throw InputError("{0} is a gamut with no curve. The curve comes first, as in pq:{0}.", first);
  if (named.is_rgb()) return rgb_space({parse_gamut(rest), named.rgb.curve});
  return model_on(named, required_rgb(parse_space(rest), "RGB"));
}

}  // namespace hexcone::catalog
