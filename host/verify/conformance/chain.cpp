#include "verify/conformance/chain.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/mat4x4.hpp>
#include <limits>

#include "base/error.hpp"
#include "library/pairings/distance.hpp"

namespace hexcone::conformance {
namespace {

constexpr double kUnpromised = std::numeric_limits<double>::infinity();
// The errors are carried to the first order, and a channel at a time.
constexpr double kMargin = 2;
// A looser bound would prove little.
constexpr double kLoosestBound = 0.25;
// It is set so that this share of the usual inputs is held to it.
constexpr double kShareBounded = 0.9;

double size_of(const Value& value) {
  const Value size = abs(value);
  return std::max({size.x, size.y, size.z, size.w});
}

Value along(const std::vector<pairings::Link>& links, Value colour) {
  for (const pairings::Link& link : links) colour = link.evaluate(colour);
  return colour;
}

glm::dmat4 box_of(const Value& half_widths) {
  glm::dmat4 box(0);
  for (int i = 0; i < 4; ++i) box[i][i] = half_widths[i];
  return box;
}

// Errors through a chain, by affine arithmetic: each link's own error is a box, which the later
// links stretch and turn. What is not linear, such as a jump, counts as a new error.
class ErrorBudget {
 public:
  explicit ErrorBudget(const std::vector<pairings::Link>& links) {
    for (const pairings::Link& link : links) {
      stages_.push_back(
          {link, link.function ? std::optional(function_check(*link.function)) : std::nullopt, {}});
      for (const std::vector<pairings::Link>& branch : link.branches)
        stages_.back().branches.emplace_back(branch);
    }
  }

  // How far each channel of the result may be off, if those of the input are by `off`.
  Value error_at(Value colour, Value off, Precision precision) const {
    std::vector<glm::dmat4> boxes{box_of(off)};
    for (const Stage& stage : stages_) {
      const Value result = stage.link.evaluate(colour);
      Value fresh = own_error(stage, colour, result, precision);
      glm::dmat4 slopes(0);
      for (int i = 0; i < 4; ++i) {
        if (off[i] == 0) continue;
        const Value step = box_of(off)[i];
        const Value above = stage.link.evaluate(colour + step);
        const Value below = stage.link.evaluate(colour - step);
        slopes[i] = (above - below) / (2 * off[i]);
        fresh += abs(above + below - 2.0 * result) / 2.0;
      }
      off = fresh;
      for (glm::dmat4& box : boxes) {
        box = slopes * box;
        off += abs(box[0]) + abs(box[1]) + abs(box[2]) + abs(box[3]);
      }
      if (!is_finite(off)) return Value(kUnpromised);
      boxes.push_back(box_of(fresh));
      colour = result;
    }
    return off;
  }

 private:
  struct Stage {
    pairings::Link link;
    std::optional<Check> check;
    std::vector<ErrorBudget> branches;
  };

  static Value own_error(const Stage& stage, const Value& colour, const Value& result,
                         Precision precision) {
    if (stage.check)
      return promised_error(*stage.check, stage.link.arguments, colour, result, precision);
    if (stage.link.gain == 0) return Value(0);
    // Four roundings, and fp16 may flush what is under 2^-14.
    const bool is_highp = precision == Precision::Highp;
    const auto rounding = [&](double size) {
      const double off = is_highp ? 0x1p-21 * size + 0x1p-126 : 0x1p-8 * size + 0x1p-14;
      return Value(glm::dvec3(off), colour.a == 0 ? 0 : off);
    };
    double size = size_of(colour);
    Value of_branches(0);
    for (std::size_t i = 0; i < stage.branches.size(); ++i) {
      const Value inside = stage.link.into_branches(colour);
      of_branches += stage.branches[i].error_at(inside, rounding(size_of(inside)), precision);
      if (stage.branches.size() == 1) continue;
      // A mask's error counts by how far apart the two sides are, in alpha too.
      size = std::max(size, 2 * size_of(along(stage.link.branches[i], inside)));
      if (colour.a != 0) of_branches.a = size_of(of_branches);
    }
    return rounding(stage.link.gain * size + size_of(result)) +
           stage.link.gain * std::max(size, 1.0) * of_branches;
  }

  // The change in each channel that the function's own measure takes for its bound.
  static Value promised_error(const Check& check, Arguments arguments, const Value& colour,
                              const Value& result, Precision precision) {
    arguments[0] = colour;
    const std::optional<catalog::Bound> bound = check.in_domain(arguments) ? check.bound(precision)
                                                : precision == Precision::Highp ? check.beyond
                                                                                : std::nullopt;
    if (!bound || !is_resolved(check, precision, arguments)) return Value(kUnpromised);
    Value error(0);
    for (int i = 0; i < std::max(width(check.signature().result), 3); ++i) {
      const double probe = check.method.rounds ? 1 : 1e-3 * std::abs(result[i]) + 1e-9;
      const Value step = box_of(Value(probe))[i];
      const double measured = std::max(check.method.measure(result + step, result),
                                       check.method.measure(result - step, result));
      error[i] = bound->value * (measured > 0 ? probe / measured : 1);
    }
    return error;
  }

  std::vector<Stage> stages_;
};

// The bound that most of the usual inputs are within. None if too few have any that is of use.
std::optional<catalog::Bound> bound_of(const Check& check, Precision precision) {
  const Inputs usual = admit(check, precision, check.method.inputs());
  std::vector<double> allowed;
  for (std::size_t row = 0; row < usual[0].size(); row += usual[0].size() / 1000 + 1)
    allowed.push_back(check.allowance(kernel::arguments_at(usual, row), precision));
  std::ranges::sort(allowed);
  const std::size_t tried = allowed.size();
  allowed.erase(std::ranges::upper_bound(allowed, kLoosestBound), allowed.end());
  if (allowed.size() * 10 <= tried) return {};
  const double most =
      allowed[static_cast<std::size_t>(kShareBounded * static_cast<double>(allowed.size()))];
  const double unit = std::pow(10, std::floor(std::log10(most)) - 1);
  return catalog::Bound{std::ceil(most / unit) * unit};
}

void add_alpha(Method& method) {
  method.inputs = [colours = method.inputs] { return with_alpha(colours()); };
  method.usual[0].high.a = 1;
  method.input_names.emplace_back("alpha");
  method.result_names.emplace_back("alpha");
}

}  // namespace

Check chain_check(const ChainUnderTest& chain) {
  const auto type_of = [&](const catalog::Space* it) {
    return chain.has_alpha ? catalog::Type::Vec4 : static_cast<catalog::Type>(it->channels.size());
  };
  const auto evaluate = [links = chain.links](const Arguments& arguments) {
    return along(links, arguments[0]);
  };
  Check check{.calls = {},
              .domain = {},
              .bounds = {},
              .beyond = {},
              .reference = {{{type_of(chain.from)}, type_of(chain.to)}, evaluate},
              .method = method_between(*chain.from, *chain.to),
              .only_usual = true,
              .chain_name = chain.name};
  Box& box = check.method.usual[0];
  if (chain.from->is_rgb())
    box = {Value(glm::dvec3(chain.low), 0), Value(glm::dvec3(chain.high), 0)};
  if (chain.has_alpha) add_alpha(check.method);
  if (chain.bits) check.method.measure = pairings::distance_in(*chain.to, chain.has_alpha);
  for (int i = 0; i < width(type_of(chain.from)); ++i)
    check.domain.push_back({0, i, box.low[i], box.high[i]});

  check.allowance = [budget = ErrorBudget(chain.links), evaluate, method = check.method](
                        const Arguments& arguments, Precision precision) {
    const Value off = kMargin * budget.error_at(arguments[0], Value(0), precision);
    if (!is_finite(off)) return kUnpromised;
    const Value result = evaluate(arguments);
    // Even with no link, the result is rounded. The measure of codes leaves out half of one.
    double allowed = precision == Precision::Highp ? 0x1p-22 : 0x1p-9;
    for (int i = 0; i < 4; ++i) {
      if (method.hue.result == i && off[i] > 0.25) return kUnpromised;
      allowed = std::max(
          allowed, method.measure(result + box_of(off + (method.rounds ? 0.5 : 0))[i], result));
    }
    return allowed;
  };
  if (chain.bits) {
    const double half = pairings::half_a_code(*chain.bits);
    check.allowance = [half, exact = check.allowance](const Arguments& arguments,
                                                      Precision precision) {
      // Only an input at which the exact functions promise nothing is let off.
      return exact(arguments, precision) > kLoosestBound ? kUnpromised : half;
    };
    check.bounds = {{half}, std::nullopt};
    return check;
  }
  const std::optional<catalog::Bound> highp = bound_of(check, Precision::Highp);
  if (!highp) {
    throw InputError(
        "the errors that its functions' contracts allow add up to over {}, so there is nothing "
        "to hold it to. Verify it in shorter parts.",
        kLoosestBound);
  }
  check.bounds = {*highp,
                  chain.may_be_mediump ? bound_of(check, Precision::Mediump) : std::nullopt};
  return check;
}

}  // namespace hexcone::conformance
