#include "pipeline/ops/passes.hpp"

#include <algorithm>
#include <glm/common.hpp>

namespace hexcone::ops {
namespace {

template <typename Box>
bool is_never_reached(const Op& op) {
  const Box* box = std::get_if<Box>(&op.action);
  return box != nullptr && op.gets.is_within({std::max({box->low.x, box->low.y, box->low.z}),
                                              std::min({box->high.x, box->high.y, box->high.z})});
}

Op with_pass_inside(Op op, Ops (*pass)(const Ops&)) {
  if (auto* fade = std::get_if<Fade>(&op.action)) fade->inner = pass(fade->inner);
  if (auto* headroom = std::get_if<Headroom>(&op.action)) headroom->inner = pass(headroom->inner);
  return op;
}

// A matrix and its inverse leave rounding where 0 and 1 are meant.
Affine joined(const Affine& first, const Affine& second) {
  Affine both{second.matrix * first.matrix, second.matrix * first.offset + second.offset};
  for (int i = 0; i < 9; ++i) {
    double& weight = both.matrix[i / 3][i % 3];
    const double size = std::abs(both.matrix[i / 3][i / 3]);
    if (std::abs(weight) < 1e-12 * size) weight = 0;
    if (std::abs(weight - 1) < 1e-12) weight = 1;
  }
  return both;
}

const catalog::Entry& unmirrored(const catalog::Entry& function) {
  const std::string& plain = function.meaning().mirrors;
  return plain.empty() ? function : catalog::Catalog::built_in().function(plain);
}

bool is_a_curve_and_its_inverse(const Call& decode, const Call& encode) {
  return decode.amounts == encode.amounts &&
         std::ranges::any_of(catalog::named_rgbs(), [&](const catalog::NamedRgb& it) {
           return it.rgb.curve.decode == unmirrored(*decode.function).short_name() &&
                  it.rgb.curve.encode == unmirrored(*encode.function).short_name();
         });
}

// A signal comes back from light, and anything by a round trip that its contract promises.
bool undoes(const Op& second, const Op& first) {
  const Call* there = std::get_if<Call>(&first.action);
  const Call* back = std::get_if<Call>(&second.action);
  if (there == nullptr || back == nullptr) return false;
  if (first.gets.is_within(kUnit) && is_a_curve_and_its_inverse(*there, *back)) return true;
  const catalog::Contract& contract = *there->function->contract;
  if (!contract.round_trip || contract.round_trip->inverse != back->function->name()) return false;
  if (contract.space && contract.space->is_codes) return false;
  const std::vector<catalog::Range>& domain =
      contract.round_trip->domain.empty() ? contract.domain : contract.round_trip->domain;
  return std::ranges::all_of(domain, [&](const catalog::Range& it) {
    return first.gets.is_within({it.low, it.high});
  });
}

}  // namespace

Ops without_needless(const Ops& ops) {
  Ops kept;
  for (const Op& op : ops) {
    if (is_never_reached<Clamp>(op) || is_never_reached<Watch>(op)) continue;
    Call* call =
        std::get_if<Call>(&kept.emplace_back(with_pass_inside(op, without_needless)).action);
    if (call != nullptr && op.gets.is_within(kNotNegative))
      call->function = &unmirrored(*call->function);
  }
  return kept;
}

Ops optimised(const Ops& ops) {
  Ops kept;
  for (const Op& next : without_needless(ops)) {
    if (!kept.empty() && undoes(next, kept.back())) {
      kept.pop_back();
      continue;
    }
    // Now that matrices are joined, a watch may turn out to be needless too.
    if (!kept.empty() && !std::holds_alternative<Affine>(kept.back().action)) {
      Op known = next;
      known.gets = kept.back().gives;
      if (is_never_reached<Watch>(known)) continue;
    }
    const Affine* second = std::get_if<Affine>(&next.action);
    Affine* first = kept.empty() ? nullptr : std::get_if<Affine>(&kept.back().action);
    if (first != nullptr && second != nullptr) {
      *first = joined(*first, *second);
    } else {
      kept.push_back(with_pass_inside(next, optimised));
    }
    const Affine* last = std::get_if<Affine>(&kept.back().action);
    if (last != nullptr && last->matrix == glm::dmat3(1) && last->offset == glm::dvec3(0))
      kept.pop_back();
  }
  return kept;
}

}  // namespace hexcone::ops
