#include "tools/cpu_bench/processes.hpp"

#include <unistd.h>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/platform/child.hpp"
#include "base/random.hpp"
#include "base/stopwatch.hpp"
#include "base/text.hpp"
#include "image/file.hpp"
#include "tools/cpu_bench/jobs.hpp"
#include "tools/manual/tables.hpp"
#include "verify/bench/statistics.hpp"

namespace hexcone::bench {
namespace {

struct Command {
  std::string name;
  std::vector<std::string> words;
  std::vector<double> seconds{};
};

struct Scratch {
  std::filesystem::path path =
      std::filesystem::temp_directory_path() / fmt::format("hexcone-bench-{}", getpid());

  Scratch() {
    if (!create_directory(path)) throw Error("{} is in the way", path.string());
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    std::error_code ignored;
    remove_all(path, ignored);
  }
};

void write_photograph(const std::string& path) {
  Random random(1);
  const auto source = [&](int first_row, int rows) {
    image::Image strip({6000, rows}, {});
    for (std::uint8_t& byte : strip.bytes()) byte = static_cast<std::uint8_t>(random.below(256));
    make_photo_like(strip.bytes(), 6000, {0, first_row});
    return strip;
  };
  image::Notes notes;
  write_file(path, [&](const Sink& sink) {
    encode_image({path}, image::Strips({6000, 4000}, {}, source), notes, sink);
  });
}

}  // namespace

std::string race_processes(const std::string& program) {
  const Scratch folder;
  const std::string in = folder.path / "in.jpg";
  const std::string out = folder.path / "out.jpg";
  const std::string matrix = folder.path / "sepia.mat";
  const std::string peak = folder.path / "peak";
  write_photograph(in);
  write_file(matrix, "3 3\n.393 .769 .189\n.349 .686 .168\n.272 .534 .131\n");
  // At this quality libvips does not subsample either.
  std::vector<Command> commands{
      {"`hexcone apply --cpu`",
       {program, "apply", in, out, "--filter", "sepia()", "--cpu", "--force"}},
      {"`vips recomb`", {"vips", "recomb", in, out + "[Q=95]", matrix}}};
  std::vector<TableRow> table{{"Program", "Time, ms", "Its time over ours", "Peak memory, MB"}};
  constexpr int kRuns = 9;
  for (int run = 1; run <= kRuns; ++run) {
    for (Command& command : commands) {
      // GNU time is small, and a process's peak counts what its parent had.
      platform::Launch launch{{"time", "--format=%M", "--output=" + peak}, {}};
      launch.words.insert(launch.words.end(), command.words.begin(), command.words.end());
      const Stopwatch watch;
      const std::string fault = platform::Child(launch).wait();
      command.seconds.push_back(watch.seconds());
      if (!fault.empty()) throw Error("{} failed: {}", command.name, fault);
      if (run != kRuns) continue;
      const double median = summarise(command.seconds).median;
      table.push_back({command.name, fmt::format("{:.0f}", 1000 * median),
                       fmt::format("{:.2f}", median / summarise(commands[0].seconds).median),
                       fmt::format("{:.0f}", std::stod(read_file(peak)) / 1024)});
    }
  }
  return manual::markdown_table(table);
}

}  // namespace hexcone::bench
