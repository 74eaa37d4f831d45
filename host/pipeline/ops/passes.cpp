#include "pipeline/ops/passes.hpp"

#include <algorithm>
#include <array>
#include <glm/common.hpp>
#include <utility>

#include "pipeline/ops/matrices.hpp"

namespace hexcone::ops {
namespace {

using catalog::Entry;
using glm::dvec3;

const catalog::Catalog& library() { return catalog::Catalog::built_in(); }

double least_of(dvec3 it) { return std::min({it.x, it.y, it.z}); }
double most_of(dvec3 it) { return std::max({it.x, it.y, it.z}); }

template <typename Action>
const Action* action_at(const Ops& ops, std::size_t index) {
  return index < ops.size() ? std::get_if<Action>(&ops[index].action) : nullptr;
}

bool is_within_domain(Interval colours, const std::vector<catalog::Range>& domain) {
  return std::ranges::all_of(domain, [&](const catalog::Range& it) {
    // A domain that reaches this far has no end of its own.
    const Interval ends{it.low <= catalog::kFiniteFrom ? -kNoEnd : it.low,
                        it.high >= catalog::kFiniteTo ? kNoEnd : it.high};
    return it.argument != 0 || colours.is_within(ends);
  });
}

// A hue wraps, so callers pass any number for it.
bool limits_hue(const Entry& function) {
  const int hue = catalog::Spaces::built_in().of(function.meaning().takes[0]).hue_channel();
  return std::ranges::any_of(function.contract->domain, [&](const catalog::Range& it) {
    return it.argument == 0 && it.component == hue;
  });
}

// One operation in place of a run of them.
Op in_place_of(std::span<const Op> run, decltype(Op::action) action) {
  Op op{std::move(action), run.front().gets, run.back().gives};
  for (const Op& it : run) {
    for (const std::string& stage : it.stages) {
      if (op.stages.empty() || op.stages.back() != stage) op.stages.push_back(stage);
    }
  }
  return op;
}

Ops narrow_ranges(const Ops& ops, Aim /*aim*/) {
  Ops narrowed = ops;
  Interval range;
  for (Op& op : narrowed) {
    range = op.gets = op.gets.common_with(range);
    if (const auto* affine = std::get_if<Affine>(&op.action)) {
      range = affine->image_of(range);
    } else if (const auto* it = std::get_if<Clamp>(&op.action)) {
      range = {least_of(clamp(dvec3(range.low), it->low, it->high)),
               most_of(clamp(dvec3(range.high), it->low, it->high))};
    } else if (!std::holds_alternative<Watch>(op.action)) {
      range = {};
    }
    range = op.gives = op.gives.common_with(range);
  }
  return narrowed;
}

template <typename Box>
bool is_never_reached(const Op& op) {
  const Box* box = std::get_if<Box>(&op.action);
  return box != nullptr && op.gets.is_within({most_of(box->low), least_of(box->high)});
}

Ops drop_unreached_clamps(const Ops& ops, Aim /*aim*/) {
  Ops kept = ops;
  std::erase_if(kept, [](const Op& op) {
    return is_never_reached<Clamp>(op) || is_never_reached<Watch>(op);
  });
  return kept;
}

// Whether whatever the first would cut off is cut off by the second, after a scale of each channel.
bool is_overtaken(const Clamp& first, const Affine& scale, const Clamp& second) {
  const dvec3 of_low = first.low * scale.diagonal() + scale.offset;
  const dvec3 of_high = first.high * scale.diagonal() + scale.offset;
  return scale.is_diagonal() && all(lessThanEqual(min(of_low, of_high), second.low + 1e-12)) &&
         all(greaterThanEqual(max(of_low, of_high), second.high - 1e-12));
}

Ops drop_overtaken_clamps(const Ops& ops, Aim /*aim*/) {
  Ops kept = ops;
  for (std::size_t i = 0; i < kept.size(); ++i) {
    const auto* first = action_at<Clamp>(kept, i);
    const auto* scale = action_at<Affine>(kept, i + 1);
    const std::size_t last = i + (scale != nullptr ? 2 : 1);
    const auto* second = action_at<Clamp>(kept, last);
    if (first == nullptr || second == nullptr ||
        !is_overtaken(*first, scale ? *scale : Affine(), *second))
      continue;
    if (scale) kept[i + 1].gives = kept[last].gets = {};
    kept[i + 1].gets = kept[i].gets;
    kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(i));
  }
  return kept;
}

const Entry& unmirrored(const Entry& function) {
  const std::string& plain = function.meaning().mirrors;
  return plain.empty() ? function : library().function(plain);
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
  return is_within_domain(first.gets, contract.round_trip->domain.empty()
                                          ? contract.domain
                                          : contract.round_trip->domain);
}

Ops cancel_inverses(const Ops& ops, Aim /*aim*/) {
  Ops kept;
  for (const Op& op : ops) {
    if (!kept.empty() && undoes(op, kept.back())) {
      kept.pop_back();
    } else {
      kept.push_back(op);
    }
  }
  return kept;
}

Ops expand_css_filters(const Ops& ops, Aim aim) {
  Ops expanded;
  for (const Op& op : ops) {
    const std::optional<Affine> matrix = aim == Aim::Names ? std::nullopt : css_matrix_of(op);
    if (matrix) expanded.push_back({*matrix, op.gets, {}, op.stages});
    expanded.push_back(matrix ? Op{Clamp{dvec3(0), dvec3(1)}, {}, op.gives} : op);
  }
  return expanded;
}

// Larger weights could overflow in fp16, and infinity times 0 is NaN.
bool has_small_weights(const Affine& it) {
  return most_of(abs(it.matrix[0]) + abs(it.matrix[1]) + abs(it.matrix[2]) + abs(it.offset)) <=
         1024;
}

Ops join_matrices(const Ops& ops, Aim aim) {
  const auto matrix_at = [&](std::size_t i) {
    const bool may_join =
        i < ops.size() && (aim != Aim::Names || action_at<Affine>(ops, i) != nullptr);
    return may_join ? matrix_of(ops[i]) : std::nullopt;
  };
  Ops kept;
  for (std::size_t first = 0, end = 1; first < ops.size(); first = end++) {
    std::optional<Affine> all = matrix_at(first);
    for (std::optional<Affine> next;
         all && (next = matrix_at(end)) && has_small_weights(joined(*all, *next)); ++end)
      all = joined(*all, *next);
    const Ops run(ops.begin() + static_cast<std::ptrdiff_t>(first),
                  ops.begin() + static_cast<std::ptrdiff_t>(end));
    if (all && all->matrix == glm::dmat3(1) && all->offset == dvec3(0)) continue;
    if (all && slots_of(Op{*all}) < slots_of(run)) {
      kept.push_back(in_place_of(run, *all));
    } else {
      kept.insert(kept.end(), run.begin(), run.end());
    }
  }
  return kept;
}

Ops take_direct_forms(const Ops& ops, Aim aim) {
  Ops kept;
  for (const Op& op : ops) {
    kept.push_back(op);
    const Call* first = action_at<Call>(kept, kept.size() - 2);
    const Call* second = std::get_if<Call>(&op.action);
    if (first == nullptr || second == nullptr || aim == Aim::Names) continue;
    const std::vector both{first->function->name(), second->function->name()};
    const std::span pair = std::span(kept).last(2);
    for (const Entry* direct : library().functions()) {
      if (direct->meaning().joins != both ||
          !is_within_domain(pair[0].gets, direct->contract->domain))
        continue;
      pair[0] = in_place_of(pair, Call{direct});
      kept.pop_back();
      break;
    }
  }
  return kept;
}

Ops drop_mirrors(const Ops& ops, Aim /*aim*/) {
  Ops plain = ops;
  for (Op& op : plain) {
    Call* call = std::get_if<Call>(&op.action);
    if (call != nullptr && op.gets.is_within(kNotNegative))
      call->function = &unmirrored(*call->function);
  }
  return plain;
}

Ops take_narrow_forms(const Ops& ops, Aim aim) {
  Ops narrow = ops;
  for (Op& op : narrow) {
    for (const Entry* form : cheaper_forms_of(op)) {
      const bool suits =
          aim == Aim::Fewest || (aim == Aim::Halves && form->contract->bounds.mediump);
      if (suits && is_as_exact(*form)) std::get<Call>(op.action).function = form;
    }
  }
  return narrow;
}

// The last would hide from the others what a function is.
constexpr auto kPasses = std::to_array<Pass>({{"expand CSS filters", expand_css_filters},
                                              {"narrow ranges", narrow_ranges},
                                              {"drop unreached clamps", drop_unreached_clamps},
                                              {"drop overtaken clamps", drop_overtaken_clamps},
                                              {"drop mirrors", drop_mirrors},
                                              {"cancel inverses", cancel_inverses},
                                              {"join matrices", join_matrices},
                                              {"take direct forms", take_direct_forms},
                                              {"take narrow forms", take_narrow_forms}});

}  // namespace

std::span<const Pass> all_passes() { return kPasses; }

Ops optimised(const Ops& ops, Aim aim) {
  Ops list = ops;
  for (Op& op : list) {
    for (Ops* branch : branches_of(op)) *branch = optimised(*branch, aim);
  }
  list = kPasses.front().run(list, aim);
  for (std::size_t size = 0; std::exchange(size, list.size()) != list.size();) {
    for (const Pass& pass : all_passes().subspan(1, kPasses.size() - 2)) list = pass.run(list, aim);
  }
  return kPasses.back().run(list, aim);
}

catalog::Entries cheaper_forms_of(const Op& op) {
  const Call* call = std::get_if<Call>(&op.action);
  if (call == nullptr) return {};
  const std::string& own = call->function->meaning().approximates;
  catalog::Entries forms = library().functions();
  std::erase_if(forms, [&](const Entry* it) {
    const catalog::Contract& contract = *it->contract;
    if (it->meaning().approximates != (own.empty() ? call->function->name() : own) ||
        contract.slots >= call->function->contract->slots)
      return true;
    const catalog::Contract& usual = *call->function->contract;
    const bool is_as_wide =
        contract.domain_text == usual.domain_text && (contract.beyond || !usual.beyond);
    return !is_as_wide && (!is_within_domain(op.gets, contract.domain) || limits_hue(*it));
  });
  return forms;
}

bool is_as_exact(const Entry& form) {
  if (form.meaning().approximates.empty()) return false;
  const catalog::Contract& own = *form.contract;
  const catalog::Contract& exact = *library().function(form.meaning().approximates).contract;
  return own.bounds.highp.value <= exact.bounds.highp.value &&
         (!own.round_trip ||
          own.round_trip->bounds.highp.value <= exact.round_trip.value().bounds.highp.value);
}

}  // namespace hexcone::ops
