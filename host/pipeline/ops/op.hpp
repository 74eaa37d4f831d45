#pragma once

#include <algorithm>
#include <glm/mat3x3.hpp>
#include <limits>
#include <memory>
#include <variant>

#include "library/catalog/spaces.hpp"

// A pipeline is a list of operations. builder.hpp lowers it, passes.hpp and accuracy.hpp rewrite
// it, and the back ends only read it: shader.hpp, engines.hpp and reference.hpp.
namespace hexcone::ops {

inline constexpr double kNoEnd = std::numeric_limits<double>::infinity();

// Where every channel lies.
struct Interval {
  double low = -kNoEnd;
  double high = kNoEnd;

  Interval common_with(Interval other) const {
    return {std::max(low, other.low), std::min(high, other.high)};
  }
  // But for a matrix's rounding.
  bool is_within(Interval other) const {
    return low >= other.low - 1e-9 && high <= other.high + 1e-9;
  }
};

inline constexpr Interval kUnit{0, 1};
inline constexpr Interval kNotNegative{0, kNoEnd};

// One of the library's functions, with its arguments after the colour. One that gives a number
// gives it as a grey, and one that takes a number takes it from a grey.
struct Call {
  const catalog::Entry* function;
  std::vector<glm::dvec4> amounts{};

  // Then the alpha that it gives multiplies the colour's.
  bool is_key() const { return function->meaning().gives.has_alpha(); }
};

struct Affine {
  glm::dmat3 matrix{1};
  glm::dvec3 offset{0};

  static Affine scale(glm::dvec3 gain, glm::dvec3 offset = glm::dvec3(0)) {
    return {{gain.x, 0, 0, 0, gain.y, 0, 0, 0, gain.z}, offset};
  }
  glm::dvec3 diagonal() const { return {matrix[0][0], matrix[1][1], matrix[2][2]}; }
  bool is_diagonal() const { return matrix == scale(diagonal()).matrix; }
  // Where it takes a cube with those ends.
  Interval image_of(Interval ends) const;
};

struct Clamp {
  glm::dvec3 low;
  glm::dvec3 high;
};

// A table over the unit cube, whose edge holds beyond it. Red changes fastest in one of three
// dimensions, which is interpolated tetrahedrally. One of one dimension has a curve in each
// channel.
struct Lookup {
  std::shared_ptr<const std::vector<glm::vec3>> entries;
  int size = 0;  // along each axis
  bool is_3d = true;
};

// It changes nothing. The next operation clips what is outside it, so such pixels are counted.
struct Watch {
  glm::dvec3 low;
  glm::dvec3 high;
  std::string fate;      // as in "12% of the pixels were clipped for sepia()"
  bool is_loss = false;  // of the picture's own colours, which nothing has brought in
};

// Multiplies alpha.
struct Opacity {
  double factor = 1;
};

struct Op;
using Ops = std::vector<Op>;

// Mixes the result of its operations into the colour.
struct Fade {
  Ops inner;
  double opacity = 1;
};

// Runs operations that only take the unit cube on any light. The colour is scaled down until it
// fits, and the result is scaled up again. With `lifts`, grey is first added to undo a negative.
struct Headroom {
  Ops inner;
  bool lifts = true;
};

// Mixes two results, alpha too, by the grey that `mask` gives. All three start from the same
// colour.
struct Masked {
  Ops mask;
  Ops inside;
  Ops outside;
};

struct Op {
  std::variant<Call, Affine, Clamp, Lookup, Watch, Opacity, Fade, Headroom, Masked> action;
  Interval gets{};
  Interval gives{};
  std::vector<std::string>
      stages{};  // what it does, in words; none if it only ends the stage before
};

// The lists inside an operation. They are const if it is.
template <typename AnyOp>
auto branches_of(AnyOp& op) {
  std::vector<std::conditional_t<std::is_const_v<AnyOp>, const Ops*, Ops*>> branches;
  if (auto* it = std::get_if<Fade>(&op.action)) branches = {&it->inner};
  if (auto* it = std::get_if<Headroom>(&op.action)) branches = {&it->inner};
  if (auto* it = std::get_if<Masked>(&op.action)) branches = {&it->mask, &it->inside, &it->outside};
  return branches;
}

inline bool changes_alpha(const Ops& ops) {
  return std::ranges::any_of(ops, [](const Op& op) {
    const Call* call = std::get_if<Call>(&op.action);
    return std::holds_alternative<Opacity>(op.action) || (call != nullptr && call->is_key()) ||
           std::ranges::any_of(branches_of(op), [](const Ops* it) { return changes_alpha(*it); });
  });
}

struct Pipeline {
  const catalog::Space* from;
  const catalog::Space* to;
  Ops ops;
  Interval takes{};
  Interval gives{};
};

}  // namespace hexcone::ops
