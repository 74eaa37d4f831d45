#include "cpu/forms.hpp"
#include "helpers/judging.hpp"
#include "helpers/library.hpp"
#include "verify/report/report.hpp"

namespace hexcone::tests {
namespace {

std::string faults_of(const conformance::Check& check, const std::vector<std::string>& calls) {
  const char* rounds = std::getenv("HEXCONE_SEARCH");
  const std::vector<std::string> forms = forms_of(calls);
  const conformance::Report report{
      .device = {},
      .rows = judge_forms(
          check, forms, [&](const kernel::Inputs& inputs) { return evaluate_forms(calls, inputs); },
          rounds == nullptr ? 1 : std::stoul(rounds))};
  return report.passed() ? "" : report::text_report(report, false);
}

class Family : public testing::TestWithParam<std::string> {};

TEST_P(Family, KeepsItsContractsInEveryForm) {
  catalog::Entries functions = library().functions();
  std::erase_if(functions, [](const catalog::Entry* it) { return it->topic() != GetParam(); });
  for (const conformance::Check& check : conformance::make_checks(library(), functions)) {
    std::vector<std::string> calls;
    for (const catalog::Entry* call : check.calls) calls.push_back(call->short_name());
    EXPECT_EQ(faults_of(check, calls), "");
  }
}

std::set<std::string> every_topic() {
  std::set<std::string> topics;
  for (const catalog::Entry* function : library().functions()) topics.insert(function->topic());
  return topics;
}

INSTANTIATE_TEST_SUITE_P(Each, Family, testing::ValuesIn(every_topic()), parameter_as_name);

TEST(Forms, AllFailTheContractOfANearFunction) {
  const std::string faults = faults_of(
      conformance::function_check(library().function("srgb_to_linear")), {"srgb_to_linear_fast"});
  for (const std::string& form : forms_of({"srgb_to_linear_fast"}))
    EXPECT_THAT(faults, ContainsRegex(form + " .*FAIL"));
}

}  // namespace
}  // namespace hexcone::tests
