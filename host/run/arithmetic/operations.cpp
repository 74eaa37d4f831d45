#include "run/arithmetic/operations.hpp"

#include <bit>
#include <cmath>
#include <limits>
#include <stdexcept>

#include "run/arithmetic/allowances.hpp"
#include "run/arithmetic/integers.hpp"

namespace hexcone::arithmetic {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr double kNan = std::numeric_limits<double>::quiet_NaN();

struct Format {
  double step;  // from 1 to the next number
  double least_normal;
  double largest;
};

constexpr Format kSingle{0x1p-23, 0x1p-126, std::numeric_limits<float>::max()};
constexpr Format kHalf{0x1p-10, 0x1p-14, 65504};

std::uint64_t bits_of(double value) { return std::bit_cast<std::uint64_t>(value); }

double power_of_two_below(double size) {
  return std::bit_cast<double>(bits_of(size) & 0x7FF0'0000'0000'0000U);
}

// NOLINTBEGIN(bugprone-narrowing-conversions): it takes infinity for a narrowed double
void round_all(std::span<double> values, const Format format, const Model& model) {
  const double step_back = model.truncates ? 1 : 0;
  const double overflow = model.truncates ? format.largest : kInfinity;
  const double least = model.flushes ? format.least_normal : 0;
  for (double& value : values) {
    const double size = std::abs(value);
    const double gap = std::max(power_of_two_below(size), format.least_normal) * format.step;
    // Beside this number, a double has no digits below the gap.
    const double pivot = gap * 0x1p52;
    double rounded = (size + pivot) - pivot;
    rounded -= rounded > size ? gap * step_back : 0;
    rounded = size > 2 * format.largest ? kInfinity : rounded;
    rounded = rounded > format.largest ? overflow : rounded;
    rounded = size == kInfinity ? kInfinity : rounded;
    value = std::copysign(rounded < least ? 0 : rounded, value);
  }
}
// NOLINTEND(bugprone-narrowing-conversions)

// The sum, rounded to an odd double unless it is exact. That rounds again as the exact sum would.
double sum_to_round(double a, double b) {
  const double sum = a + b;
  const double b_kept = sum - a;
  const double lost = (a - (sum - b_kept)) + (b - b_kept);
  // The bits of a double count up from 0, so this is first rounded towards 0.
  const std::uint64_t below = bits_of(sum) - ((bits_of(lost) ^ bits_of(sum)) >> 63);
  return std::abs(lost) > 0 ? std::bit_cast<double>(below | 1) : sum;
}

// SplitMix64's last step.
std::uint64_t scrambled(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30)) * 0xBF58'476D'1CE4'E5B9U;
  bits = (bits ^ (bits >> 27)) * 0x94D0'49BB'1331'11EBU;
  return bits ^ (bits >> 31);
}

constexpr std::uint64_t kSignBit = std::uint64_t{1} << 63;

// From an fp32 number to the next one up, if `up` is the sign bit, and else to the next one down.
double gap_towards(double value, std::uint64_t up) {
  // Away from 0, a power of two has the larger gap.
  const std::uint64_t grows = ((bits_of(value) ^ up) >> 63);
  return ulp(std::bit_cast<double>(bits_of(value) + grows));
}

// Gives the fp32 number at the far end of an allowance. As on a GPU, the same operands always give
// the same result.
class Edge {
 public:
  Edge(const Operation& operation, const Model& model)
      : lean_(operation.is_half ? Lean::None : model.lean),
        salt_(scrambled(std::uint64_t{model.seed} << 8 | static_cast<unsigned>(operation.op))) {}

  template <typename Allowance>
  double operator()(double exact, const Allowance& allowance) const {
    if (lean_ == Lean::None) return exact;
    // Without branches, since the way is random and the loops are to be vectorised.
    const std::uint64_t random = lean_ == Lean::Mixed ? scrambled(bits_of(exact) ^ salt_) : 0;
    const std::uint64_t down = lean_ == Lean::High ? 0 : ~random & kSignBit;
    const double reach = allowance(exact);
    const double end = static_cast<float>(exact + std::bit_cast<double>(bits_of(reach) ^ down));
    const double back = end - std::bit_cast<double>(bits_of(gap_towards(end, down)) ^ down);
    const double within = std::abs(end - exact) <= reach ? end : back;
    return std::abs(exact) < kSingle.largest / 2 ? within : exact;
  }

 private:
  Lean lean_;
  std::uint64_t salt_;
};

double quotient(double a, double b, const Model& model, const Edge& edge) {
  const double exact = a / b;
  if (model.lean == Lean::None) return exact;
  double result = exact == 0 ? exact : edge(exact, division_allowance);
  // Where the reciprocal overflows or is flushed, the product is all that is left.
  const double flushed_above = model.flushes ? 1 / kSingle.least_normal : kInfinity;
  result = std::abs(b) > flushed_above ? a * std::copysign(0.0, b) : result;
  return std::abs(b) <= 1 / kSingle.largest ? a * std::copysign(kInfinity, b) : result;
}

// The specifications leave pow undefined for these.
double power(double x, double y) { return x < 0 || (x == 0 && y <= 0) ? kNan : std::pow(x, y); }

double power_of_two(double x, const Edge& edge) {
  const double exact = std::exp2(x);
  if (x == 0 || exact < 0x1p-149) return exact;
  return std::max(edge(exact, [x](double it) { return exp2_allowance(x, it); }), 0.0);
}

double truth(bool value) { return value ? 1 : 0; }

// Calls a function on each row of the operands.
struct Rows {
  const std::array<const double*, 3>& operands;
  std::span<double> results;

  template <typename Function>
  void operator()(const Function& function) const {
    const auto [a, b, c] = operands;
    for (std::size_t i = 0; i < results.size(); ++i) {
      if constexpr (std::is_invocable_v<Function, double>) {
        results[i] = function(a[i]);
      } else if constexpr (std::is_invocable_v<Function, double, double>) {
        results[i] = function(a[i], b[i]);
      } else {
        results[i] = function(a[i], b[i], c[i]);
      }
    }
  }
};

void perform_unrounded(const Operation& operation, const Model& model, const Rows& each) {
  const Edge edge(operation, model);
  const auto wave = [&](double exact) {
    return edge(exact, [](double) { return kSineAllowance; });
  };
  switch (operation.op) {
    case Op::Add:
      return each([](double a, double b) { return sum_to_round(a, b); });
    case Op::Multiply:
      return each([](double a, double b) { return a * b; });
    case Op::MultiplyAdd:
      return each([](double a, double b, double c) { return sum_to_round(a * b, c); });
    case Op::Divide:
      return each([&](double a, double b) { return quotient(a, b, model, edge); });
    case Op::Power:
      return each(power);
    case Op::SquareRoot:
      return each([](double a) { return std::sqrt(a); });
    case Op::InverseSquareRoot:
      return each([&](double a) { return edge(1 / std::sqrt(a), inverse_sqrt_allowance); });
    case Op::Exp2:
      return each([&](double a) { return power_of_two(a, edge); });
    case Op::Log2:
      return each([&](double a) { return a == 1 ? 0 : edge(std::log2(a), log2_allowance); });
    case Op::Sine:
      return each([&](double a) { return wave(std::sin(a)); });
    case Op::Cosine:
      return each([&](double a) { return wave(std::cos(a)); });
    case Op::Atan2:
      return each([&](double y, double x) {
        return x == 0 && y == 0 ? kNan : edge(std::atan2(y, x), atan_allowance);
      });
    default:
      return each([](double a) { return a; });
  }
}

// The smaller, or with a `sign` of -1 the larger.
auto extreme(double sign, bool passes_nan) {
  return [=](double a, double b) {
    const bool takes_b = sign * b < sign * a || std::isnan(passes_nan ? b : a);
    return takes_b ? b : a;
  };
}

void perform_exactly(const Operation& operation, const Model& model, const Rows& each) {
  switch (operation.op) {
    case Op::Negate:
      return each([](double a) { return -a; });
    case Op::Absolute:
      return each([](double a) { return std::abs(a); });
    case Op::Minimum:
      return each(extreme(1, model.is_gpu));
    case Op::Maximum:
      return each(extreme(-1, model.is_gpu));
    case Op::Saturate:
      return each([of_nan = model.saturates_nan ? 0 : kNan](double a) {
        return std::isnan(a) ? of_nan : std::min(std::max(a, 0.0), 1.0);
      });
    case Op::Floor:
      return each([](double a) { return std::floor(a); });
    case Op::NearestWhole:
      return each([](double a) { return std::rint(a); });
    case Op::Less:
      return each([](double a, double b) { return truth(a < b); });
    case Op::LessOrEqual:
      return each([](double a, double b) { return truth(a <= b); });
    case Op::Equal:
      return each([](double a, double b) { return truth(a == b); });
    case Op::Select:
      return each([](double condition, double a, double b) { return condition != 0 ? a : b; });
    case Op::And:
      return each([](double a, double b) { return a * b; });
    case Op::Or:
      return each([](double a, double b) { return std::max(a, b); });
    case Op::Not:
      return each([](double a) { return 1 - a; });
    case Op::Integer:
      return each([&](double a, double b) { return integer_result(operation.detail, a, b); });
    case Op::Copy:
      return each([](double a) { return a; });
    default:
      throw std::logic_error("only the machine can perform this operation");
  }
}

}  // namespace

void flush_if_tiny(std::span<double> values, bool is_half, const Model& model) {
  if (!model.flushes) return;
  const double least = is_half ? 0x1p-14 : 0x1p-126;
  for (double& value : values) value *= std::abs(value) < least ? 0 : 1;
}

// The results are the same with wider vectors, and take half the time.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
[[gnu::flatten, gnu::target_clones("avx2", "default")]]
#endif
void perform(const Operation& operation, const Model& model,
             const std::array<const double*, 3>& operands, std::span<double> results) {
  if (!rounds(operation.op)) return perform_exactly(operation, model, {operands, results});
  perform_unrounded(operation, model, {operands, results});
  round_all(results, operation.is_half ? kHalf : kSingle, model);
}

}  // namespace hexcone::arithmetic
