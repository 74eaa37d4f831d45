#include "base/text.hpp"
#include "helpers/library.hpp"
#include "verify/report/report.hpp"

namespace hexcone::tests {
namespace {

using namespace conformance;

// A row for every function, with the longest numbers and a long name for the device.
Report made_up_report(std::size_t failures) {
  Report report;
  report.device.renderer = std::string(150, 'r');
  const Value longest(-1.2345678e-30);
  const Sample sample{{longest, longest, longest}, longest, longest, 1};
  for (const catalog::Entry* function : library().functions()) {
    Row row{.function = function->name(),
            .inverse = "",
            .signature = signature_of(function->definition),
            .variant = {},
            .bound = {},
            .verdict = {},
            .family = function->family};
    row.verdict.measured = 1;
    if (report.rows.size() < failures) {
      row.verdict.failed = 1;
      row.verdict.faults = {{"the error is over the bound", 1, sample}};
    }
    report.rows.push_back(row);
  }
  return report;
}

TEST(Screen, FitsHoweverManyFail) {
  for (const std::size_t failures : {0U, 1U, 9U, 100U}) {
    const std::string text = report::screen_report(made_up_report(failures), false);
    EXPECT_LE(std::ranges::count(text, '\n'), 50) << text;
    for (const std::string& line : split(text, "\n")) EXPECT_LE(line.size(), 120) << line;
    EXPECT_THAT(text, testing::EndsWith(fmt::format(" passed, {} failed\n", failures)));
    EXPECT_EQ(text.find("  input -1.2345678e-30") != std::string::npos, failures != 0);
    EXPECT_EQ(text.find(" more, which --all") != std::string::npos, failures >= 9) << text;
    for (const catalog::Entry* function : library().functions())
      EXPECT_THAT(text, HasSubstr("\n" + function->family + " "));
  }
}

TEST(Screen, IsTheWholeTableIfThatFits) {
  Report report = made_up_report(0);
  report.device.renderer = "short";
  report.rows.resize(3);
  EXPECT_EQ(report::screen_report(report, false), report::text_report(report, false));
}

}  // namespace
}  // namespace hexcone::tests
