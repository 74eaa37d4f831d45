#include "run/gl/devices.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/contained.hpp"
#include "base/table.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "verify/report/probes.hpp"

namespace hexcone::cli {
namespace {

constexpr double kPatience = 30;

// With no name, the names of them all.
std::string describe_device(const std::string& device) {
  if (device.empty()) return fmt::format("{}", fmt::join(gl::device_names(), " "));
  gl::choose_device(device);
  kernel::Gpu gpu;
  const kernel::Runnable can =
      runnable(gpu, {gpu.usual(), {kernel::glsl_of(gl::Api::Es), kernel::Precision::Mediump}});
  std::vector<conformance::DeviceProbe> probes;
  for (const kernel::Variant& variant : can.variants)
    probes.push_back(conformance::probe(gpu, variant));
  std::string text = describe(gpu.device(can.variants[0])) + "\n" + report::probes_text(probes);
  for (const std::string& lack : can.left_out) text += fmt::format("Not probed: {}.\n", lack);
  return text;
}

class Devices final : public Command {
 public:
  Devices()
      : Command(
            "devices",
            "Show the GPUs and software drivers that --device can choose, and their arithmetic") {}

  std::vector<Option> options() override { return {}; }

  // A process gets one Mesa driver, so each is opened in a process of its own.
  ExitStatus run() override {
    const std::string names = run_contained(kPatience, describe_device);
    std::vector<TableRow> table{{"device", "renderer"}};
    std::string arithmetic;
    std::string causes;
    for (const std::string& device : split(names, " ")) {
      try {
        const std::string text = run_contained(kPatience, describe_device, device);
        const std::size_t line_end = text.find('\n');
        table.push_back({device, text.substr(0, line_end)});
        arithmetic +=
            fmt::format("\nThe arithmetic of {}:\n{}\n", device, trim(text.substr(line_end)));
      } catch (const Error& error) {
        table.push_back({device, "not available"});
        if (device.starts_with("gpu")) causes += fmt::format("\n{}\n", error.what());
      }
    }
    print(format_table(table) + causes + arithmetic);
    if (arithmetic.empty()) {
      throw DriverError(
          "no device works. Install your GPU's driver, or libegl-mesa0 and libgl1-mesa-dri.");
    }
    return kPassed;
  }
};

}  // namespace

std::unique_ptr<Command> devices_command() { return std::make_unique<Devices>(); }

}  // namespace hexcone::cli
