#pragma once

#include <algorithm>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "run/gl/context.hpp"
#include "verify/conformance/blame.hpp"

namespace hexcone::conformance {

inline std::string title_of(const std::string& function, bool is_round_trip) {
  return is_round_trip ? function + " and back" : function;
}

// What the HTML page draws of a row.
struct Plots {
  static constexpr int kSide = 65;
  std::vector<double> slice_errors;
  std::vector<glm::vec4> grey_results;
  std::vector<double> grey_errors;
  std::vector<catalog::Channel> axes{};  // of the first argument
  std::vector<std::string> result_names{};
};

// One check in one variant.
struct Row {
  std::string function;
  std::string inverse;  // of a round trip
  Signature signature;
  Variant variant;
  catalog::Bound bound;
  Verdict verdict;
  bool ran_in_fp32 = false;  // though mediump was asked for
  std::optional<Plots> plots{};
  std::string family{};          // the function's topic
  std::optional<Blame> blame{};  // for a failure on a device

  std::string title() const { return title_of(function, !inverse.empty()); }
};

struct Report {
  gl::Device device;
  bool full = false;
  std::vector<Row> rows;
  std::set<std::string> unpromised{};  // the checks that were not run at mediump
  std::vector<std::string> not_run{};  // what the device cannot run, each with its reason
  std::vector<DeviceProbe> probes{};   // of the device, at each precision that was run
  std::vector<std::string> notes{};    // on what the checks ask for
  std::string pipeline{};              // its options, if the rows are of one
  // Of someone's one function: what `check` has to say, and why there are no rows.
  std::string remarks{};
  std::string error{};

  std::size_t failures() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(rows, [](const Row& row) { return !row.verdict.passed(); }));
  }
  bool passed() const { return !rows.empty() && failures() == 0; }
};

}  // namespace hexcone::conformance
