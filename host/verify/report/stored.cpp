#include "verify/report/stored.hpp"

#include <limits>

#include "base/error.hpp"
#include "base/text.hpp"
#include "verify/conformance/results.hpp"

namespace hexcone::report {
namespace {

// Empty if it is null, or came with a later release than the report's.
std::string optional_text(const Json& object, const char* field) {
  return !object.contains(field) || object.at(field).is_null()
             ? ""
             : object.at(field).get<std::string>();
}

double number_or(const Json& number, double if_null) {
  return number.is_null() ? if_null : number.get<double>();
}

// Every filter's function has one name, so a pipeline goes by its options.
StoredCheck stored_check(const Json& row, const std::string& pipeline) {
  const std::string stage = optional_text(row, "stage");
  std::string language = row.at("language").get<std::string>();
  for (const std::string& word :
       {optional_text(row, "arithmetic"), stage == "fragment" ? "" : stage}) {
    if (!word.empty()) language += " " + word;
  }
  const std::string title =
      conformance::title_of(pipeline.empty() ? row.at("function").get<std::string>() : pipeline,
                            !optional_text(row, "inverse").empty());
  return {
      printable(fmt::format("{}, {} {}", title, language, row.at("precision").get<std::string>())),
      row.at("passed").get<bool>(),
      number_or(row.at("worst").at("error"), std::numeric_limits<double>::infinity()),
      row.at("bound").get<double>(), row.at("inputs").get<double>()};
}

void add_arithmetic(StoredRun& run, const Json& probe) {
  const auto add = [&](const std::string& what, const std::string& value) {
    run.arithmetic[probe.at("precision").get<std::string>() + " " + what] = excerpt(value);
  };
  const auto number = [&](const std::string& field) {
    return number_or(probe.at(field), std::numeric_limits<double>::quiet_NaN());
  };
  add("fraction", fmt::format("{} bits", number("fraction_bits")));
  add("denormals", probe.at("keeps_denormals").get<bool>() ? "kept" : "flushed");
  add("rounding", probe.at("rounding").get<std::string>());
  add("clamp(NaN)", fmt::format("{}", number("clamp_of_nan")));
  for (const std::string name : {"division", "inversesqrt", "log2", "exp2", "sin"})
    add(name, fmt::format("{:.1f} ULP", number(name + "_ulp")));
}

// Without nlohmann's number for it.
std::string cause_of(const Json::exception& error) {
  const std::string_view text = error.what();
  return printable(text.substr(text.find(' ') + 1, 200));
}

std::vector<StoredRun> runs_in(const Json& json) {
  if (!json.contains("version") || !(json.contains("rows") || json.contains("devices")))
    throw InputError("it is JSON, but no report from `verify`, `check` or the page");
  if (const int version = json.at("version").get<int>(); version != kReportVersion) {
    throw InputError("it is a report of version {}, and this hexcone reads version {}", version,
                     kReportVersion);
  }
  if (!json.contains("devices")) return {stored_run(json)};
  std::vector<StoredRun> runs;
  for (const Json& device : json.at("devices")) {
    if (!device.at("report").is_null())
      runs.push_back(stored_run(device.at("report"), device.at("name").get<std::string>()));
  }
  if (runs.empty()) throw InputError("none of its devices ran");
  return runs;
}

}  // namespace

StoredRun stored_run(const Json& report, const std::string& device) {
  const std::string renderer = report.at("device").at("renderer").get<std::string>();
  std::string origin = renderer;
  const auto add_to_origin = [&](const char* label, const Json& object, const char* field) {
    if (const std::string text = optional_text(object, field); !text.empty())
      origin += label + text;
  };
  add_to_origin(", ", report.at("device"), "gl_version");
  if (report.contains("run")) {
    add_to_origin("; hexcone ", report.at("run"), "hexcone");
    add_to_origin(", ", report.at("run"), "date");
  }
  StoredRun run{device, renderer, printable(origin)};
  for (const Json& row : report.at("rows").get_ref<const Json::array_t&>())
    run.checks.push_back(stored_check(row, optional_text(report, "pipeline")));
  if (report.contains("probes")) {
    for (const Json& probe : report.at("probes")) add_arithmetic(run, probe);
  }
  return run;
}

std::vector<StoredRun> read_stored_runs(std::string_view text) try {
  if (trim(text).empty()) throw InputError("it is empty");
  // No report comes near this, and copying a value takes a stack as deep as it is.
  const auto limit_depth = [](int depth, Json::parse_event_t /*event*/, const Json& /*value*/) {
    if (depth > 64) throw InputError("it is nested over 64 deep, which no report is");
    return true;
  };
  return runs_in(Json::parse(text, limit_depth));
} catch (const Json::parse_error& error) {
  throw InputError("it is not JSON, or is cut short: {}", cause_of(error));
} catch (const Json::exception& error) {
  throw InputError("it is a damaged report: {}", cause_of(error));
}

}  // namespace hexcone::report
