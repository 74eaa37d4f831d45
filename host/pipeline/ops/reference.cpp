#include "pipeline/ops/reference.hpp"

#include <algorithm>
#include <array>
#include <glm/common.hpp>

namespace hexcone::ops {
namespace {

using catalog::Value;
using glm::dvec3;
using pairings::Link;

dvec3 in_table(const Lookup& table, dvec3 colour) {
  // A NaN would be no index.
  for (int i = 0; i < 3; ++i) colour[i] = colour[i] > 0 ? std::min(colour[i], 1.0) : 0;
  const dvec3 place = colour * (table.size - 1.0);
  glm::ivec3 corner = glm::min(glm::ivec3(place), table.size - 2);
  const dvec3 share = place - dvec3(corner);
  const auto entry = [&](int index) {
    return dvec3(table.entries->at(static_cast<std::size_t>(index)));
  };
  if (!table.is_3d) {
    dvec3 result(0);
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
  return result;
}

struct Linker {
  Link operator()(const Call& call) const {
    catalog::Arguments arguments{};
    std::ranges::copy(call.amounts, arguments.begin() + 1);
    const bool gives_grey = call.function->definition.type == catalog::Type::Float;
    // A fourth channel, as in CMYK, has the place of alpha.
    const bool is_packed = call.function->definition.type == catalog::Type::Vec4 ||
                           call.function->definition.parameters[0].type == catalog::Type::Vec4;
    return {[=, is_key = call.is_key(),
             &reference = pairings::reference_of(*call.function)](const Value& colour) {
              catalog::Arguments all = arguments;
              all[0] = colour;
              const Value result = reference.evaluate(all);
              if (is_key) return Value(dvec3(result), result.a * colour.a);
              return is_packed ? result
                               : Value(gives_grey ? dvec3(result.x) : dvec3(result), colour.a);
            },
            call.function, arguments};
  }

  Link operator()(const Affine& it) const {
    const dvec3 sums = abs(it.matrix[0]) + abs(it.matrix[1]) + abs(it.matrix[2]);
    return {.evaluate =
                [=](const Value& colour) {
                  return Value(it.matrix * dvec3(colour) + it.offset, colour.a);
                },
            .gain = std::max({sums.x, sums.y, sums.z})};
  }

  Link operator()(const Clamp& it) const {
    return {[=](const Value& colour) {
      return Value(clamp(dvec3(colour), it.low, it.high), colour.a);
    }};
  }

  Link operator()(const Lookup& it) const {
    // The place in the table is rounded too.
    const Link look_up{
        .evaluate = [=](const Value& colour) { return Value(in_table(it, colour), colour.a); },
        .gain = 1};
    return {.evaluate = look_up.evaluate,
            .gain = 1,
            .branches = {{look_up}},
            .into_branches = std::identity()};
  }

  Link operator()(const Watch& /*watch*/) const { return {std::identity()}; }

  Link operator()(const Fade& it) const {
    const std::vector<Link> inner = links_of(it.inner);
    return {.evaluate =
                [inner, opacity = it.opacity](const Value& colour) {
                  return mix(colour, evaluate(inner, colour), opacity);
                },
            .gain = 1,
            .branches = {inner},
            .into_branches = std::identity()};
  }

  Link operator()(const Opacity& it) const {
    return {
        .evaluate = [=](const Value& colour) { return Value(dvec3(colour), colour.a * it.factor); },
        .gain = 1};
  }

  Link operator()(const Masked& it) const {
    const std::vector all{links_of(it.mask), links_of(it.inside), links_of(it.outside)};
    return {.evaluate =
                [all](const Value& colour) {
                  return mix(evaluate(all[2], colour), evaluate(all[1], colour),
                             evaluate(all[0], colour).x);
                },
            .gain = 1,
            .branches = all,
            .into_branches = std::identity()};
  }

  Link operator()(const Headroom& it) const {
    const std::vector<Link> inner = links_of(it.inner);
    const auto ends = [lifts = it.lifts](const Value& colour) {
      return std::pair(lifts ? std::min({colour.r, colour.g, colour.b, 0.0}) : 0,
                       std::max({colour.r, colour.g, colour.b, 1.0}));
    };
    const auto fitted = [=](const Value& colour) {
      const auto [low, high] = ends(colour);
      return Value((dvec3(colour) - low) / (high - low), colour.a);
    };
    return {.evaluate =
                [=](const Value& colour) {
                  const auto [low, high] = ends(colour);
                  const Value result = evaluate(inner, fitted(colour));
                  return Value(low + (high - low) * dvec3(result), result.a);
                },
            .gain = 2,
            .branches = {inner},
            .into_branches = fitted};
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
