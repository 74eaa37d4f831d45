#include "pipeline/ops/reference.hpp"

#include <algorithm>
#include <array>
#include <glm/common.hpp>

namespace hexcone::ops {
namespace {

using catalog::Value;
using glm::dvec3;
using pairings::Link;

Value in_table(const Lookup& table, dvec3 colour) {
  // A NaN would be no index.
  for (int i = 0; i < 3; ++i) colour[i] = colour[i] > 0 ? std::min(colour[i], 1.0) : 0;
  const dvec3 place = colour * (table.size - 1.0);
  glm::ivec3 corner = glm::min(glm::ivec3(place), table.size - 2);
  const dvec3 share = place - dvec3(corner);
  const auto entry = [&](int index) {
    return dvec3(table.entries->at(static_cast<std::size_t>(index)));
  };
  if (!table.is_3d) {
    Value result(0);
    for (int i = 0; i < 3; ++i)
      result[i] = std::lerp(entry(corner[i])[i], entry(corner[i] + 1)[i], share[i]);
    return result;
  }
  // A walk along three edges of the cell, by the largest share first.
  const auto here = [&] {
    return entry(corner.x + table.size * (corner.y + table.size * corner.z));
  };
  std::array axes{0, 1, 2};
  std::ranges::sort(axes, [&](int a, int b) { return share[a] > share[b]; });
  dvec3 result = here();
  for (const int axis : axes) {
    const dvec3 before = here();
    ++corner[axis];
    result += share[axis] * (here() - before);
  }
  return {result, 0};
}

struct Linker {
  Link operator()(const Call& call) const {
    catalog::Arguments arguments{};
    std::ranges::copy(call.amounts, arguments.begin() + 1);
    const bool gives_grey = call.function->definition.type == catalog::Type::Float;
    return {[=, &reference = pairings::reference_of(*call.function)](const Value& colour) {
              catalog::Arguments all = arguments;
              all[0] = colour;
              const Value result = reference.evaluate(all);
              return gives_grey ? Value(dvec3(result.x), 0) : result;
            },
            call.function, arguments};
  }

  Link operator()(const Affine& it) const {
    const dvec3 sums = abs(it.matrix[0]) + abs(it.matrix[1]) + abs(it.matrix[2]);
    return {
        .evaluate =
            [=](const Value& colour) { return Value(it.matrix * dvec3(colour) + it.offset, 0); },
        .gain = std::max({sums.x, sums.y, sums.z})};
  }

  Link operator()(const Clamp& it) const {
    return {[=](const Value& colour) { return Value(clamp(dvec3(colour), it.low, it.high), 0); }};
  }

  Link operator()(const Lookup& it) const {
    // The place in the table is rounded too.
    const Link look_up{.evaluate = [=](const Value& colour) { return in_table(it, colour); },
                       .gain = 1};
    return {
        .evaluate = look_up.evaluate, .gain = 1, .inner = {look_up}, .into_inner = std::identity()};
  }

  Link operator()(const Watch& /*watch*/) const { return {std::identity()}; }

  Link operator()(const Fade& it) const {
    const std::vector<Link> inner = links_of(it.inner);
    return {.evaluate =
                [inner, opacity = it.opacity](const Value& colour) {
                  return mix(colour, evaluate(inner, colour), opacity);
                },
            .gain = 1,
            .inner = inner,
            .into_inner = std::identity()};
  }

  Link operator()(const Headroom& it) const {
    const std::vector<Link> inner = links_of(it.inner);
    const auto ends = [lifts = it.lifts](const Value& colour) {
      return std::pair(lifts ? std::min({colour.r, colour.g, colour.b, 0.0}) : 0,
                       std::max({colour.r, colour.g, colour.b, 1.0}));
    };
    const auto fitted = [=](const Value& colour) {
      const auto [low, high] = ends(colour);
      return Value((dvec3(colour) - low) / (high - low), 0);
    };
    return {.evaluate =
                [=](const Value& colour) {
                  const auto [low, high] = ends(colour);
                  return Value(low + (high - low) * dvec3(evaluate(inner, fitted(colour))), 0);
                },
            .gain = 2,
            .inner = inner,
            .into_inner = fitted};
  }
};

}  // namespace

Link link_of(const Op& op) { return std::visit(Linker(), op.action); }

std::vector<Link> links_of(const Ops& ops) {
  std::vector<Link> links(ops.size());
  std::ranges::transform(ops, links.begin(), link_of);
  return links;
}

Value evaluate(const std::vector<Link>& links, Value colour) {
  for (const Link& link : links) colour = link.evaluate(colour);
  return colour;
}

}  // namespace hexcone::ops
