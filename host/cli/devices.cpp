#include "gl/devices.hpp"

#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "support/contained.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace hexcone::cli {
namespace {

constexpr double kPatience = 30;

class Devices final : public Command {
 public:
  Devices() : Command("devices", "Show the GPUs and software drivers that --device can choose") {}

  std::vector<Option> options() override { return {}; }

  // A process gets one Mesa driver, so each is opened in a process of its own.
  ExitStatus run() override {
    const std::string names = run_contained(kPatience, [] {
      std::string all;
      for (const std::string& device : gl::device_names()) all += device + " ";
      return all;
    });
    std::vector<TableRow> table{{"device", "renderer"}};
    bool has_any = false;
    for (const std::string& device : split(names, " ")) {
      try {
        table.push_back({device, run_contained(kPatience, [&] {
                           gl::choose_device(device);
                           return describe(gl::open_context(gl::Api::Desktop)->device());
                         })});
        has_any = true;
      } catch (const Error&) {
        table.push_back({device, "not available"});
      }
    }
    print(format_table(table));
    if (!has_any) {
      throw DriverError(
          "no device works. Install your GPU's driver, or libegl-mesa0 and libgl1-mesa-dri.");
    }
    return kPassed;
  }
};

}  // namespace

std::unique_ptr<Command> devices_command() { return std::make_unique<Devices>(); }

}  // namespace hexcone::cli
