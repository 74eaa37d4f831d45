#include "lint/diagnosis/likeness.hpp"

#include <algorithm>
#include <glm/geometric.hpp>

namespace hexcone::diagnosis {
namespace {

using foreign::Hint;

// Another set of primaries or of weights gives such a formula too, and is no fault.
bool is_affine(const Conversion& conversion) {
  const auto at = [&](double t) {
    return conversion.reference.evaluate({Value(0.2 + t, 0.6 - t, 0.3 + t / 2, 0)});
  };
  const Value bend = at(0) + at(0.4) - 2.0 * at(0.2);
  return glm::dot(bend, bend) < 1e-16;
}

}  // namespace

bool resembles(const Guess& guess, const foreign::Name& name) {
  const Conversion& conversion = *guess.conversion;
  if (conversion.approximate) return false;
  const Agreement it = plain_agreement(guess);
  // To pass a colour on, as many a function does, is like nothing.
  if (it.unchanged > 0.5 || (it.worked_out < 0.2 && it.near < 0.97)) return false;
  const bool may_be_another =
      guess.hint < Hint::Names && (name.names_two_spaces() || !conversion.convention.empty());
  // A hue and a saturation go with many a third channel.
  const bool has_one_wrong_channel =
      it.numbers > 0.6 && it.right < 0.2 && conversion.gives.hue_channel() != 0;
  if (has_one_wrong_channel && !may_be_another && !conversion.name.starts_with("blend_"))
    return true;
  if (conversion.is_one_of_many) return false;
  if (!conversion.leads_between_spaces())
    return guess.hint >= Hint::Names && std::max(it.right, it.numbers) >= 0.4;
  // People fit sRGB's curve in many ways.
  if (it.right >= (conversion.is_srgb_curve() ? 0.15 : 0.4) && it.near >= 0.97) return true;
  if (guess.hint >= Hint::Names) return it.right >= 0.25 || it.numbers >= 0.3;
  return !may_be_another && (it.right >= 0.6 || it.numbers >= 0.8);
}

bool is_beyond_doubt(const Guess& guess, const foreign::Name& name) {
  const Conversion& conversion = *guess.conversion;
  const bool owns_up = name.has("approx") || name.has("aprx") || name.has("cheap");
  if (conversion.approximate || owns_up) return false;
  // One of them may be the fault.
  const auto [shared, only_ours, only_theirs] = guess.constants;
  if (guess.hint >= Hint::Names && !conversion.is_one_of_many && shared >= 4 && only_ours <= 1 &&
      only_theirs <= only_ours)
    return true;
  if (guess.hint != Hint::NamesAsWeDo)
    return !name.names_two_spaces() && shared >= 7 && only_ours <= 1 && only_theirs <= only_ours;
  if (shared >= (conversion.is_one_of_many ? 3 : 1) && only_ours <= 1 && only_theirs <= 1)
    return true;
  return conversion.leads_between_spaces() && !conversion.is_one_of_many &&
         !conversion.is_route() && !is_affine(conversion) && guess.distance < 0.8;
}

}  // namespace hexcone::diagnosis
