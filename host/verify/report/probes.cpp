#include "verify/report/probes.hpp"

#include <fmt/format.h>

namespace hexcone::report {
namespace {

std::string format_name(int fraction_bits) {
  if (fraction_bits == 23) return "fp32";
  return fraction_bits == 10 ? "fp16" : fmt::format("{} bits", fraction_bits);
}

}  // namespace

TableRow probe_heading() {
  return {"precision", "runs in", "denormals", "rounding",
          "division",  "log2",    "exp2",      "clamp(NaN)"};
}

TableRow probe_cells(const conformance::DeviceProbe& probe) {
  const auto in_ulp = [](double error) { return fmt::format("{:.1f} ULP", error); };
  return {std::string(precision_name(probe.precision)),
          format_name(probe.fraction_bits),
          probe.keeps_denormals ? "kept" : "flushed",
          probe.rounding,
          in_ulp(probe.division),
          in_ulp(probe.log2),
          in_ulp(probe.exp2),
          std::isnan(probe.clamp_of_nan) ? "NaN" : fmt::format("{}", probe.clamp_of_nan)};
}

std::string deviation_lines(const conformance::DeviceProbe& probe) {
  std::string text;
  for (const conformance::Deviation& departure : probe.deviations) {
    text += fmt::format("At {}, {}, which {}.\n", precision_name(probe.precision), departure.what,
                        departure.is_outside_specification ? "is outside the specification"
                                                           : "the contracts do not allow for");
  }
  return text;
}

std::string probes_text(const std::vector<conformance::DeviceProbe>& probes) {
  if (probes.empty()) return "";
  std::vector<TableRow> table{probe_heading()};
  std::string deviations;
  for (const conformance::DeviceProbe& probe : probes) {
    table.push_back(probe_cells(probe));
    deviations += deviation_lines(probe);
  }
  return format_table(table) + deviations + "\n";
}

}  // namespace hexcone::report
