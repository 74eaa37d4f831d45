#include "verify/conformance/probe_plan.hpp"

#include <algorithm>

#include "base/embedded.hpp"
#include "base/random.hpp"
#include "run/arithmetic/allowances.hpp"
#include "verify/conformance/inputs.hpp"

namespace hexcone::conformance {
namespace {

Column trial_rows(bool is_single, std::size_t count) {
  Random random(12);
  Column rows{{1, 0, 0, 0}};
  while (rows.size() < count) {
    const double reach = rows.size() % 2 == 0 ? 1 : 8;
    glm::vec4 row{std::exp2(random.between(-reach, reach)), random.between(-8, 8),
                  random.between(-3.14, 3.14), 0};
    for (int i = 0; i < 3 && !is_single; ++i) row[i] = round_to_half(row[i]);
    if (std::abs(row.y) > 0.3F) rows.push_back(row);
  }
  return rows;
}

struct Accuracy {
  double (*exact)(const Value& input);
  double (*allowance)(const Value& input, double exact);  // in fp32
  double assumed_ulp;                                     // in anything less
  double least_size;  // a smaller result's error is measured in this one's ULP
};

OperationTest with_accuracy(OperationTest trial, int fraction_bits, const Accuracy& accuracy) {
  const double step = std::ldexp(1.0, -fraction_bits);
  for (const Value row : trial.rows) {
    const double exact = accuracy.exact(row);
    const double ulp = step * std::max(arithmetic::ulp(exact) * 0x1p23, accuracy.least_size);
    trial.exact.push_back(exact);
    trial.ulp.push_back(ulp);
    trial.allowed.push_back(fraction_bits >= kSingleBits ? accuracy.allowance(row, exact)
                                                         : accuracy.assumed_ulp * ulp);
  }
  return trial;
}

}  // namespace

Kernel probe_kernel(const std::string& name) {
  using catalog::Type;
  return {text_of(embedded::conformance_files(), "probe.glsl"),
          {"hx_probe_" + name},
          {{Type::Vec3, Type::Float}, Type::Vec4}};
}

std::vector<OperationTest> operation_tests(int fraction_bits, std::size_t count) {
  using namespace arithmetic;
  const Column rows = trial_rows(fraction_bits >= kSingleBits, count);
  return {
      with_accuracy(
          {Op::InverseSquareRoot, "inversesqrt", "functions", 0, rows}, fraction_bits,
          {[](const Value& in) { return 1 / std::sqrt(in.x); },
           [](const Value&, double exact) { return inverse_sqrt_allowance(exact); }, 2, 0}),
      with_accuracy({Op::Log2, "log2", "functions", 1, rows, {}, {}, {}, "log2(1) is not 0"},
                    fraction_bits,
                    {[](const Value& in) { return std::log2(in.x); },
                     [](const Value&, double exact) { return log2_allowance(exact); }, 1, 1}),
      with_accuracy(
          {Op::Exp2, "exp2", "functions", 2, rows, {}, {}, {}, "exp2(0) is not 1"}, fraction_bits,
          {[](const Value& in) { return std::exp2(in.y); },
           [](const Value& in, double exact) { return exp2_allowance(in.y, exact); }, 1, 0}),
      with_accuracy({Op::Sine, "sin", "functions", 3, rows}, fraction_bits,
                    {[](const Value& in) { return std::sin(in.z); },
                     [](const Value&, double) { return kSineAllowance; }, 1, 1}),
      with_accuracy({Op::Divide, "division", "basics", 2, {rows.begin() + 1, rows.end()}},
                    fraction_bits,
                    {[](const Value& in) { return in.x / in.y; },
                     [](const Value&, double exact) { return division_allowance(exact); }, 3, 0})};
}

}  // namespace hexcone::conformance
