#include "helpers/library.hpp"
#include "helpers/process.hpp"

// Through the program, since a process gets only one of Mesa's drivers.
namespace hexcone::tests {
namespace {

void expect_passes(const Words& arguments, const std::string& proof) {
  const Outcome outcome = run_hexcone(arguments);
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr(proof));
}

class Driver : public FunctionTest {};

TEST_P(Driver, Zink) {
  expect_passes({"verify", GetParam(), "--device", "zink"}, "Renderer: zink");
}

TEST_P(Driver, VertexStage) {
  expect_passes({"verify", GetParam(), "--device", "llvmpipe", "--stage", "vertex"}, "hlsl vertex");
}

INSTANTIATE_TEST_SUITE_P(Each, Driver, every_function(), parameter_as_name);

TEST(Softpipe, RunsEveryFunction) {
  expect_passes({"verify", "--device", "softpipe"}, "Renderer: softpipe");
}

}  // namespace
}  // namespace hexcone::tests
