#pragma once

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "conformance/judge.hpp"
#include "gl/context.hpp"

namespace hexcone::conformance {

inline std::string title_of(const std::string& function, bool is_round_trip) {
  return is_round_trip ? function + " and back" : function;
}

// One check in one variant.
struct Row {
  std::string function;
  std::string inverse;  // of a round trip
  Signature signature;
  Variant variant;
  catalog::Bound bound;
  Verdict verdict;
  bool ran_in_fp32 = false;  // though mediump was asked for

  std::string title() const { return title_of(function, !inverse.empty()); }
};

struct Report {
  gl::Device device;
  bool full = false;
  std::vector<Row> rows;
  std::set<std::string> unpromised{};  // the checks that were not run at mediump

  std::size_t failures() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(rows, [](const Row& row) { return !row.verdict.passed(); }));
  }
};

// The table, each failure in detail, and a count.
std::string text_report(const Report& report, bool in_colour);

// docs/conformance.md lists the fields.
std::string json_report(const Report& report);

}  // namespace hexcone::conformance
