#pragma once

#include <map>

#include "verify/report/json.hpp"

// Reads the JSON report of any release: from `verify`, `check` or the page.
namespace hexcone::report {

struct StoredCheck {
  std::string name;  // with its language, stage, model and precision
  bool passed = false;
  double error = 0;
  double bound = 0;
  double inputs = 0;
};

struct StoredRun {
  std::string device;  // its name for --device, in a report of several
  std::string renderer;
  std::string origin;  // the driver, and the release and the date if they were recorded
  std::vector<StoredCheck> checks{};
  std::map<std::string, std::string> arithmetic{};  // as "highp denormals": "kept"
};

StoredRun stored_run(const Json& report, const std::string& device = "");

// One for each device, and at least one. Otherwise it throws what is wrong with the text.
std::vector<StoredRun> read_stored_runs(std::string_view text);

}  // namespace hexcone::report
