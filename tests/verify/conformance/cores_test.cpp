#include <mutex>
#include <set>
#include <thread>

#include "helpers/library.hpp"
#include "verify/conformance/judge.hpp"

namespace hexcone::tests {
namespace {

using namespace conformance;

TEST(Cores, TheReferenceRunsOnEveryOne) {
  Check check = function_check(library().function("rgb_to_hsv"));
  std::mutex mutex;
  std::set<std::thread::id> threads;
  check.reference.evaluate = [&](const Arguments& input) {
    const std::scoped_lock lock(mutex);
    threads.insert(std::this_thread::get_id());
    return input[0];
  };
  const std::size_t cores = std::thread::hardware_concurrency();
  expectations(check, Precision::Highp, {Column(cores * kRowsForACore, {1, 0, 0, 0})});
  EXPECT_EQ(threads.size(), cores);
}

TEST(Cores, TheVerdictIsThatOfOneRowAtATime) {
  const Check check = function_check(library().function("rgb_to_hsv"));
  const Inputs inputs = admit(check, Precision::Highp, check.method.inputs());
  ASSERT_GT(inputs[0].size(), 2 * kRowsForACore);
  // The colours stand in for the results, and so fail in several ways.
  Column results = inputs[0];
  results[results.size() - 9].x = results.back().x = std::nanf("");
  Judge whole(check, Precision::Highp);
  whole.add(inputs, results);
  Judge singly(check, Precision::Highp);
  for (std::size_t row = 0; row < results.size(); ++row)
    singly.add({{inputs[0][row]}}, {results[row]});

  const Verdict& got = whole.verdict();
  const Verdict& wanted = singly.verdict();
  const auto figures = [](const Verdict& it) {
    return std::tie(it.tried, it.measured, it.failed, it.not_finite, it.worst_finite_error);
  };
  EXPECT_EQ(figures(got), figures(wanted));
  EXPECT_EQ(got.tried, results.size());
  EXPECT_EQ(got.not_finite, 2);
  EXPECT_EQ(got.worst.input[0], Value(inputs[0][results.size() - 9]));
  ASSERT_EQ(got.faults.size(), wanted.faults.size());
  ASSERT_GT(got.faults.size(), 2);
  for (std::size_t i = 0; i < got.faults.size(); ++i) {
    EXPECT_EQ(got.faults[i].what, wanted.faults[i].what);
    EXPECT_EQ(got.faults[i].count, wanted.faults[i].count);
    EXPECT_EQ(got.faults[i].example.input, wanted.faults[i].example.input);
  }
}

}  // namespace
}  // namespace hexcone::tests
