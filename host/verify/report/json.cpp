#include "verify/report/json.hpp"

#include "verify/report/documents.hpp"
#include "verify/report/phrases.hpp"

namespace hexcone::report {
namespace {

using namespace conformance;

Json to_json(const Value& value, catalog::Type type) {
  Json components = Json::array();
  for (int i = 0; i < width(type); ++i) components.push_back(value[i]);
  return components;
}

Json to_json(const Sample& sample, const Signature& signature) {
  Json input = Json::array();
  for (std::size_t i = 0; i < signature.arguments.size(); ++i) {
    input.push_back(to_json(sample.input.at(i), signature.arguments[i]));
  }
  return {{"error", sample.error},
          {"input", input},
          {"expected", to_json(sample.expected, signature.result)},
          {"actual", to_json(sample.actual, signature.result)}};
}

Json to_json(const Blame& blame) {
  constexpr std::array kParties{"shader", "device", "assumption"};
  return {{"on", kParties.at(static_cast<std::size_t>(blame.party))}, {"why", blame.why}};
}

Json to_json(const DeviceProbe& probe) {
  Json outside = Json::array();
  Json unforeseen = Json::array();
  for (const Deviation& departure : probe.deviations)
    (departure.is_outside_specification ? outside : unforeseen).push_back(departure.what);
  return {{"precision", precision_name(probe.precision)},
          {"fraction_bits", probe.fraction_bits},
          {"keeps_denormals", probe.keeps_denormals},
          {"rounding", probe.rounding},
          {"division_ulp", probe.division},
          {"inversesqrt_ulp", probe.inverse_sqrt},
          {"log2_ulp", probe.log2},
          {"exp2_ulp", probe.exp2},
          {"sin_ulp", probe.sine},
          {"clamp_of_nan", probe.clamp_of_nan},
          {"outside_specification", outside},
          {"against_assumptions", unforeseen}};
}

Json to_json(const Row& row) {
  Json faults = Json::array();
  for (const Fault& fault : row.verdict.faults) {
    faults.push_back({{"what", fault.what},
                      {"count", fault.count},
                      {"example", to_json(fault.example, row.signature)}});
  }
  return {{"function", row.function},
          {"inverse", row.inverse.empty() ? Json() : Json(row.inverse)},
          {"language", row.variant.dialect.name},
          {"precision", precision_name(row.variant.precision)},
          {"stage", kernel::stage_name(row.variant.stage)},
          {"arithmetic", row.variant.model ? Json(row.variant.model->name) : Json()},
          {"ran_in_fp32", row.ran_in_fp32},
          {"bound", row.bound.value},
          {"passed", row.verdict.passed()},
          {"inputs", row.verdict.tried},
          {"failed_inputs", row.verdict.failed},
          {"worst", to_json(row.verdict.worst, row.signature)},
          {"faults", faults},
          {"blame", row.blame ? to_json(*row.blame) : Json()}};
}

}  // namespace

Json json_report(const Report& report, const Provenance& run) {
  Json json = json_heading(run);
  json["device"] = json_of(report.device);
  json["full"] = report.full;
  json["passed"] = report.passed();
  if (!report.pipeline.empty()) json["pipeline"] = report.pipeline;
  json["not_run"] = report.not_run;
  json["not_run_at_mediump"] = report.unpromised;
  json["probes"] = Json::array();
  for (const DeviceProbe& probe : report.probes) json["probes"].push_back(to_json(probe));
  json["rows"] = Json::array();
  for (const Row& row : report.rows) json["rows"].push_back(to_json(row));
  return json;
}

}  // namespace hexcone::report
