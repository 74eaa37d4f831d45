#include "conformance/probe.hpp"

#include <fmt/format.h>

#include <limits>

#include "arithmetic/allowances.hpp"
#include "conformance/inputs.hpp"
#include "support/embedded.hpp"
#include "support/random.hpp"
#include "support/text.hpp"

namespace hexcone::conformance {
namespace {

using arithmetic::Op;

constexpr int kSingleBits = 23;
constexpr int kHalfBits = 10;

class Prober {
 public:
  Prober(Precision precision, const KernelRun& run) : run_(run), found_{.precision = precision} {}

  Probe result() {
    find_format();
    find_rounding_and_limits();
    find_errors();
    return found_;
  }

 private:
  bool is_highp() const { return found_.precision == Precision::Highp; }
  bool is_single() const { return found_.fraction_bits >= kSingleBits; }
  double step() const { return std::ldexp(1.0, -found_.fraction_bits); }
  double ulp(double value) const { return arithmetic::ulp(value) * step() * 0x1p23; }

  Column call(const std::string& name, const Column& rows) const {
    using catalog::Type;
    const Kernel kernel{text_of(embedded::conformance_files(), "probe.glsl"),
                        {"hx_probe_" + name},
                        {{Type::Vec3, Type::Float}, Type::Vec4}};
    return run_(kernel, {rows, Column(rows.size(), glm::vec4(-1000))});
  }

  void depart(Op op, const std::string& what, bool is_outside_specification) {
    found_.departures.push_back({op, what, is_outside_specification});
  }

  void find_format() {
    Column rows;
    for (int bits = 1; bits <= kSingleBits; ++bits)
      rows.emplace_back(1, std::ldexp(1.0, -bits), 1, 0);
    const Column sums = call("basics", rows);
    for (std::size_t i = 0; i < rows.size() && sums[i].x == 1 + rows[i].y; ++i)
      ++found_.fraction_bits;
    const int least = is_highp() ? kSingleBits : kHalfBits;
    if (found_.fraction_bits < least) {
      depart(Op::Add,
             fmt::format("a sum has {} bits of fraction, not {}", found_.fraction_bits, least),
             true);
    }
  }

  void find_rounding_and_limits() {
    const double least_normal = is_single() ? 0x1p-126 : 0x1p-14;
    const Column results = call("basics", {{1, 0.25 * step(), 1, 0},
                                           {1, 0.75 * step(), 1, 0},
                                           {-1, -0.75 * step(), 1, 0},
                                           {least_normal, 0.5, 4, 0},
                                           {0, 0, 0, 0}});
    const glm::vec3 moved(results[0].x - 1, results[1].x - 1, -1 - results[2].x);
    found_.rounding = "other";
    if (moved == glm::vec3(0, step(), step())) found_.rounding = "nearest";
    if (moved == glm::vec3(0)) found_.rounding = "towards zero";
    found_.keeps_denormals = results[3].y != 0;
    found_.clamp_of_nan = results[4].w;
    if (!std::isfinite(found_.clamp_of_nan)) depart(Op::Saturate, "clamp passes NaN on", false);
  }

  // The worst error in ULP. `allowance` is for highp; at mediump the specifications give none, and
  // the contracts assume `assumed_ulp`.
  struct Trial {
    Op op;
    const char* name;
    double (*exact)(const Value& input);
    double (*allowance)(const Value& input, double exact);
    double assumed_ulp;
    double least_size;
  };

  double worst_error(const Trial& trial, const Column& rows, const Column& results, int component) {
    double worst = 0;
    bool is_over = false;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const double exact = trial.exact(rows[i]);
      const double actual = results[i][component];
      const double error = std::isfinite(actual) ? std::abs(actual - exact)
                                                 : std::numeric_limits<double>::infinity();
      const double unit = std::max(ulp(exact), trial.least_size * step());
      worst = std::max(worst, error / unit);
      is_over |= error > (is_single() ? trial.allowance(rows[i], exact) : trial.assumed_ulp * unit);
    }
    if (is_over)
      depart(trial.op, fmt::format("{} is off by {:.3g} ULP", trial.name, worst), is_highp());
    return worst;
  }

  void find_errors() {
    using namespace arithmetic;
    Random random(12);
    Column rows{{1, 0, 0, 0}};
    while (rows.size() < 4096) {
      const double reach = rows.size() % 2 == 0 ? 1 : 8;
      glm::vec4 row{std::exp2(random.between(-reach, reach)), random.between(-8, 8),
                    random.between(-3.14, 3.14), 0};
      for (int i = 0; i < 3 && !is_single(); ++i) row[i] = round_to_half(row[i]);
      if (std::abs(row.y) > 0.3F) rows.push_back(row);
    }
    const Column results = call("functions", rows);
    if (results[0].y != 0) depart(Op::Log2, "log2(1) is not 0", false);
    if (results[0].z != 1) depart(Op::Exp2, "exp2(0) is not 1", false);
    found_.inverse_sqrt = worst_error(
        {Op::InverseSquareRoot, "inversesqrt", [](const Value& in) { return 1 / std::sqrt(in.x); },
         [](const Value&, double exact) { return inverse_sqrt_allowance(exact); }, 2, 0},
        rows, results, 0);
    found_.log2 =
        worst_error({Op::Log2, "log2", [](const Value& in) { return std::log2(in.x); },
                     [](const Value&, double exact) { return log2_allowance(exact); }, 1, 1},
                    rows, results, 1);
    found_.exp2 = worst_error(
        {Op::Exp2, "exp2", [](const Value& in) { return std::exp2(in.y); },
         [](const Value& in, double exact) { return exp2_allowance(in.y, exact); }, 1, 0},
        rows, results, 2);
    found_.sine = worst_error({Op::Sine, "sin", [](const Value& in) { return std::sin(in.z); },
                               [](const Value&, double) { return kSineAllowance; }, 1, 1},
                              rows, results, 3);
    rows.erase(rows.begin());
    found_.division =
        worst_error({Op::Divide, "division", [](const Value& in) { return in.x / in.y; },
                     [](const Value&, double exact) { return division_allowance(exact); }, 3, 0},
                    rows, call("basics", rows), 2);
  }

  const KernelRun& run_;
  Probe found_;
};

}  // namespace

Probe probe(Precision precision, const KernelRun& run) { return Prober(precision, run).result(); }

Probe probe(Gpu& gpu, Variant variant) {
  if (variant.dialect.language != languages::Language::Glsl)
    variant.dialect = kernel::glsl_of(variant.dialect.api);
  return probe(variant.precision, [&](const Kernel& kernel, const Inputs& inputs) {
    return Runner(gpu, kernel, variant).run(inputs);
  });
}

}  // namespace hexcone::conformance
