#include "cpu/instruction_sets.hpp"
#include "cpu/model_list.hpp"
#include "helpers/library.hpp"
#include "report/report.hpp"

namespace hexcone::tests {
namespace {

using namespace conformance;
using namespace kernel;

class Models : public InstructionSetTest {};

TEST_P(Models, KeepTheShadersContracts) {
  for (const auto& [name, convert] : kModels) {
    const Check check = function_check(library().function(name));
    const Inputs inputs = admit(check, Precision::Highp, check.method.inputs());
    std::vector<float> values;
    for (const glm::vec4& input : inputs[0])
      values.insert(values.end(), {input.x, input.y, input.z});
    convert(values, values);
    Column results;
    for (std::size_t i = 0; i < values.size(); i += 3) {
      results.emplace_back(values[i], values[i + 1], values[i + 2], 0);
    }
    Judge judge(check, Precision::Highp);
    judge.add(inputs, results);
    const Row row{name, "", check.signature(), {}, check.bounds.highp, judge.verdict()};
    EXPECT_TRUE(row.verdict.passed()) << report::text_report({{}, false, {row}}, false);
  }
}

INSTANTIATE_TEST_SUITE_P(On, Models, every_instruction_set(), instruction_set_name);

}  // namespace
}  // namespace hexcone::tests
