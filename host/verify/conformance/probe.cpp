#include "verify/conformance/probe.hpp"

#include <fmt/format.h>

#include <limits>
#include <map>

#include "verify/conformance/probe_plan.hpp"

namespace hexcone::conformance {
namespace {

using arithmetic::Op;

class Prober {
 public:
  Prober(Precision precision, const KernelRun& run) : run_(run), found_{.precision = precision} {}

  DeviceProbe result() {
    find_format();
    find_rounding_and_limits();
    find_errors();
    return found_;
  }

 private:
  bool is_highp() const { return found_.precision == Precision::Highp; }
  bool is_single() const { return found_.fraction_bits >= kSingleBits; }
  double step() const { return std::ldexp(1.0, -found_.fraction_bits); }

  Column call(const std::string& name, const Column& rows) const {
    return run_(probe_kernel(name), {rows, Column(rows.size(), glm::vec4(kProbeFloor))});
  }

  void depart(Op op, const std::string& what, bool is_outside_specification) {
    found_.deviations.push_back({op, what, is_outside_specification});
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

  // In ULP.
  double worst_error(const OperationTest& trial, const Column& results) {
    if (!trial.inexact_at_start.empty() && results[0][trial.component] != trial.exact[0])
      depart(trial.op, trial.inexact_at_start, false);
    double worst = 0;
    bool is_over = false;
    for (std::size_t i = 0; i < results.size(); ++i) {
      const double actual = results[i][trial.component];
      const double error = std::isfinite(actual) ? std::abs(actual - trial.exact[i])
                                                 : std::numeric_limits<double>::infinity();
      worst = std::max(worst, error / trial.ulp[i]);
      is_over |= error > trial.allowed[i];
    }
    if (is_over)
      depart(trial.op, fmt::format("{} is off by {:.3g} ULP", trial.name, worst), is_highp());
    return worst;
  }

  void find_errors() {
    std::map<std::string, Column> results;  // the trials of one kernel have the same rows
    std::map<Op, double> worst;
    for (const OperationTest& trial : operation_tests(found_.fraction_bits, 4096)) {
      if (!results.contains(trial.kernel)) results[trial.kernel] = call(trial.kernel, trial.rows);
      worst[trial.op] = worst_error(trial, results[trial.kernel]);
    }
    found_.inverse_sqrt = worst[Op::InverseSquareRoot];
    found_.log2 = worst[Op::Log2];
    found_.exp2 = worst[Op::Exp2];
    found_.sine = worst[Op::Sine];
    found_.division = worst[Op::Divide];
  }

  const KernelRun& run_;
  DeviceProbe found_;
};

}  // namespace

DeviceProbe probe(Precision precision, const KernelRun& run) {
  return Prober(precision, run).result();
}

DeviceProbe probe(Gpu& gpu, Variant variant) {
  if (variant.dialect.language != languages::Language::Glsl)
    variant.dialect = kernel::glsl_of(variant.dialect.api);
  return probe(variant.precision, [&](const Kernel& kernel, const Inputs& inputs) {
    return Runner(gpu, kernel, variant).run(inputs);
  });
}

}  // namespace hexcone::conformance
