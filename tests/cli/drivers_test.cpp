#include "helpers/library.hpp"
#include "helpers/process.hpp"

// Through the program, since a process gets only one of Mesa's drivers.
namespace hexcone::tests {
namespace {

void expect_every_function_to_pass(Words options, const std::string& proof) {
  options.insert(options.begin(), {"verify", "--all"});
  const Outcome outcome = run_hexcone(options);
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr(proof));
  for (const catalog::Entry* function : library().functions())
    EXPECT_NE(outcome.out.find("\n" + function->name() + " "), std::string::npos)
        << function->name();
}

TEST(Driver, Zink) { expect_every_function_to_pass({"--device", "zink"}, "Renderer: zink"); }

TEST(Driver, Softpipe) {
  expect_every_function_to_pass({"--device", "softpipe"}, "Renderer: softpipe");
}

TEST(Driver, VertexStage) {
  expect_every_function_to_pass({"--device", "llvmpipe", "--stage", "vertex"}, "hlsl vertex");
}

}  // namespace
}  // namespace hexcone::tests
