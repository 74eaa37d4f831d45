#include "lint/diagnosis/similarity.hpp"

#include <algorithm>
#include <glm/geometric.hpp>

namespace hexcone::diagnosis {
namespace {

using foreign::Hint;

// Shares of an Agreement. They were set on the public projects that docs/lint.md counts, to keep
// false errors rare. The test of mutants shows what they let through.
constexpr double kPassesColoursOn = 0.5;   // unchanged cases
constexpr double kFewRight = 0.2;          // cases, or numbers that are worked out
constexpr double kAlmostAllNear = 0.97;    // cases that are near
constexpr double kTwoChannelsRight = 0.6;  // numbers

// The shares of cases, or else of single numbers, that must be right.
struct Evidence {
  double right;
  double numbers;

  bool is_in(const Agreement& it) const { return it.right >= right || it.numbers >= numbers; }
};
constexpr Evidence kForANamedEdit{0.4, 0.4};
constexpr Evidence kForANamedConversion{0.25, 0.3};
constexpr Evidence kWithNoName{0.6, 0.8};
// Of cases, if nearly all are near. People fit sRGB's curve in many ways.
constexpr double kRightOfAFit = 0.4;
constexpr double kRightOfAnSrgbFit = 0.15;

// Another set of primaries or of weights gives such a formula too, and is no fault.
bool is_affine(const Conversion& conversion) {
  const auto at = [&](double t) {
    return conversion.reference.evaluate({Value(0.2 + t, 0.6 - t, 0.3 + t / 2, 0)});
  };
  const Value bend = at(0) + at(0.4) - 2.0 * at(0.2);
  return glm::dot(bend, bend) < 1e-16;
}

}  // namespace

bool resembles(const Candidate& candidate, const foreign::Name& name) {
  const Conversion& conversion = *candidate.conversion;
  if (conversion.approximate) return false;
  const Agreement it = plain_agreement(candidate);
  // To pass a colour on, as many a function does, is like nothing.
  if (it.unchanged > kPassesColoursOn || (it.worked_out < kFewRight && it.near < kAlmostAllNear))
    return false;
  const bool may_be_another =
      candidate.hint < Hint::Names && (name.names_two_spaces() || !conversion.convention.empty());
  // A hue and a saturation go with many a third channel.
  const bool has_one_wrong_channel =
      it.numbers > kTwoChannelsRight && it.right < kFewRight && conversion.gives.hue_channel() != 0;
  const bool has_other_sign = candidate.hint != Hint::None || candidate.constants.shared != 0;
  if (has_one_wrong_channel && has_other_sign && !may_be_another &&
      conversion.kind != catalog::FunctionKind::Blend)
    return true;
  if (conversion.is_one_of_many) return false;
  if (!conversion.leads_between_spaces())
    return candidate.hint >= Hint::Names && kForANamedEdit.is_in(it);
  if (it.right >= (conversion.is_srgb_curve() ? kRightOfAnSrgbFit : kRightOfAFit) &&
      it.near >= kAlmostAllNear)
    return true;
  if (candidate.hint >= Hint::Names) return kForANamedConversion.is_in(it);
  return !may_be_another && kWithNoName.is_in(it);
}

bool is_beyond_doubt(const Candidate& candidate, const foreign::Name& name) {
  const Conversion& conversion = *candidate.conversion;
  const bool owns_up = name.has("approx") || name.has("aprx") || name.has("cheap");
  if (conversion.approximate || owns_up) return false;
  // One of them may be the fault.
  const auto [shared, only_ours, only_theirs] = candidate.constants;
  if (candidate.hint >= Hint::Names && !conversion.is_one_of_many && shared >= 4 &&
      only_ours <= 1 && only_theirs <= only_ours)
    return true;
  if (candidate.hint != Hint::NamesAsWeDo)
    return !name.names_two_spaces() && shared >= 7 && only_ours <= 1 && only_theirs <= only_ours;
  if (shared >= (conversion.is_one_of_many ? 3 : 1) && only_ours <= 1 && only_theirs <= 1)
    return true;
  return conversion.leads_between_spaces() && !conversion.is_one_of_many &&
         !conversion.is_route() && !is_affine(conversion) && candidate.distance < 0.8;
}

}  // namespace hexcone::diagnosis
