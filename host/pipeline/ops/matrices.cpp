#include "pipeline/ops/matrices.hpp"

#include <cmath>

#include "library/reference/css.hpp"
#include "pipeline/ops/reference.hpp"

namespace hexcone::ops {
namespace {

using glm::dvec3;

// A matrix and its inverse leave rounding where 0 and 1 are meant.
Affine without_noise(Affine it) {
  for (int column = 0; column < 3; ++column) {
    const double size = length(it.matrix[column]);
    if (std::abs(it.offset[column]) < 1e-12) it.offset[column] = 0;
    for (int row = 0; row < 3; ++row) {
      double& weight = it.matrix[column][row];
      if (std::abs(weight) < 1e-12 * size) weight = 0;
      if (std::abs(weight - 1) < 1e-12) weight = 1;
    }
  }
  return it;
}

template <typename Function>
Affine probed(const Function& of) {
  const dvec3 black = of(dvec3(0));
  return without_noise(
      {{of({1, 0, 0}) - black, of({0, 1, 0}) - black, of({0, 0, 1}) - black}, black});
}

int slots_of(const Affine& it) {
  const bool has_offset = it.offset != dvec3(0);
  int weights = 0;
  for (int i = 0; i < 9; ++i) weights += it.matrix[i / 3][i % 3] != 0 ? 1 : 0;
  switch (form_of(it)) {
    case MatrixForm::Scale:
      return 3;
    case MatrixForm::TowardGrey:
      return has_offset ? 7 : 6;
    case MatrixForm::FromGreen:
      return has_offset || std::abs((it.matrix * dvec3(1)).x - 1) > 1e-9 ? 9 : 8;
    default:
      return weights;
  }
}

}  // namespace

Interval Affine::image_of(Interval ends) const {
  Interval image{kNoEnd, -kNoEnd};
  for (int row = 0; row < 3; ++row) {
    Interval sum{offset[row], offset[row]};
    for (int column = 0; column < 3; ++column) {
      const double weight = matrix[column][row];
      if (std::abs(weight) < 1e-12) continue;
      sum.low += weight * (weight > 0 ? ends.low : ends.high);
      sum.high += weight * (weight > 0 ? ends.high : ends.low);
    }
    image = {std::min(image.low, sum.low), std::max(image.high, sum.high)};
  }
  return image;
}

MatrixForm form_of(const Affine& affine) {
  if (affine.is_diagonal()) return MatrixForm::Scale;
  const glm::dmat3& matrix = affine.matrix;
  const double size = length(matrix[0]) + length(matrix[1]) + length(matrix[2]);
  const auto is_even = [&](dvec3 it) { return distance(it, dvec3(it.x)) < 1e-10 * size; };
  if (!is_even(matrix * dvec3(1)) || !is_even(affine.offset)) return MatrixForm::Full;
  const glm::dmat3 rest = matrix - glm::dmat3(matrix[0][0] - matrix[0][1]);
  return is_even(rest[0]) && is_even(rest[1]) ? MatrixForm::TowardGrey : MatrixForm::FromGreen;
}

Affine joined(const Affine& first, const Affine& second) {
  return without_noise(
      {second.matrix * first.matrix, second.matrix * first.offset + second.offset});
}

std::optional<Affine> matrix_of(const Op& op) {
  if (const auto* affine = std::get_if<Affine>(&op.action)) return *affine;
  const auto* call = std::get_if<Call>(&op.action);
  if (call == nullptr || !call->function->meaning().is_matrix) return std::nullopt;
  return probed([link = link_of(op)](dvec3 it) { return dvec3(link.evaluate({it, 0})); });
}

std::optional<Affine> css_matrix_of(const Op& op) {
  const auto* call = std::get_if<Call>(&op.action);
  if (call == nullptr || call->function->meaning().css.empty()) return std::nullopt;
  return probed([&](dvec3 it) {
    return reference::css_unclipped(call->function->meaning().css, it, call->amounts[0].x);
  });
}

int slots_of(const Op& op) {
  if (const auto* call = std::get_if<Call>(&op.action)) return call->function->contract->slots;
  if (const auto* affine = std::get_if<Affine>(&op.action)) return slots_of(*affine);
  if (std::holds_alternative<Lookup>(op.action)) return 60;
  if (branches_of(op).empty()) return 0;
  // The scale there and back, or else a mix.
  int slots = std::holds_alternative<Headroom>(op.action) ? 20 : 6;
  for (const Ops* branch : branches_of(op)) slots += slots_of(*branch);
  return slots;
}

int slots_of(const Ops& ops) {
  int slots = 0;
  for (const Op& op : ops) slots += slots_of(op);
  return slots;
}

}  // namespace hexcone::ops
