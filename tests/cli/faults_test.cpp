#include <csignal>
#include <thread>

#include "base/files.hpp"
#include "base/stopwatch.hpp"
#include "helpers/expect.hpp"
#include "helpers/pictures.hpp"
#include "helpers/process.hpp"

namespace hexcone::tests {
namespace {

class Faults : public testing::Test {
 protected:
  void expect_old_output_alone() const {
    EXPECT_EQ(read_file(out_), "old");
    EXPECT_EQ(folder_.file_count(), 1);
  }

  Words apply_to_noise(int side, Words launcher) const {
    const std::string in = save_picture(inputs_ / "in.jpg", noise_picture({side, side}, {}));
    launcher.insert(launcher.end(),
                    {HEXCONE_PROGRAM, "apply", in, out_, "--filter", "sepia(0.2)", "--force"});
    return launcher;
  }

  // The file is seen to be growing.
  bool is_writing() const {
    std::error_code gone;
    return std::ranges::any_of(std::filesystem::directory_iterator(folder_.path()),
                               [&](const auto& file) {
                                 const std::uintmax_t size = file.file_size(gone);
                                 return !gone && size > 1000;
                               });
  }

  const ScratchFolder inputs_;
  const ScratchFolder folder_;
  const std::string out_ = folder_.write("out.png", "old");
};

TEST_F(Faults, AFullDisk) {
  const Outcome device = run_hexcone({"verify", "hue_to_rgb", "--json", "/dev/full"});
  EXPECT_EQ(device.status, 2);
  EXPECT_THAT(device.err, HasSubstr("No space left on device"));

  const Outcome quota = run(apply_to_noise(1000, {"prlimit", "--fsize=2000000"}));
  EXPECT_EQ(quota.status, 2);
  EXPECT_THAT(quota.err, HasSubstr("Make room"));
  expect_old_output_alone();
}

TEST_F(Faults, AClosedPipe) {
  const Outcome outcome =
      run({"bash", "-c", R"(exec 3> >(:); wait $!; "$0" list >&3)", HEXCONE_PROGRAM});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("cannot write to standard output: Broken pipe"));
}

TEST_F(Faults, CtrlCWhileWriting) {
  Process program(apply_to_noise(3000, {"env", "--default-signal"}));
  for (const Stopwatch watch; !is_writing();
       std::this_thread::sleep_for(std::chrono::milliseconds(1))) {
    ASSERT_LT(watch.seconds(), 300);
  }
  kill(program.id(), SIGINT);
  const Outcome outcome = program.wait();
  EXPECT_EQ(outcome.status, 128 + SIGINT);
  EXPECT_THAT(outcome.err, HasSubstr("interrupted"));
  expect_old_output_alone();
}

}  // namespace
}  // namespace hexcone::tests
