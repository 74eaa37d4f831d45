#include "cli/command.hpp"
#include "gl/devices.hpp"
#include "support/error.hpp"
#include "viewer/viewer.hpp"

namespace hexcone::cli {
namespace {

class View final : public Command {
 public:
  View() : Command("view", "Open the desktop viewer") {}

  std::vector<Option> options() override {
    return {{"IMAGE", &options_.pictures, "A picture, a stereo one, or a left and a right eye"},
            {"--view", &options_.view, "adjust, channels, error, anaglyph, code or gradients"},
            {"--filter", &options_.filter, "A filter as in `apply`, for Adjust to start with"},
            {"--screenshot", &options_.screenshot, "Write the window to this .png and exit"},
            device_option(device_)};
  }

  ExitStatus run() override {
    viewer::check_picture_count(options_.pictures.size());
    gl::choose_device(device_);
#if HEXCONE_HAS_VIEWER
    viewer::run_viewer(options_);
    return kPassed;
#else
    throw DriverError("this build has no viewer. Install libimgui-dev and build again.");
#endif
  }

 private:
  viewer::Options options_;
  std::string device_;
};

}  // namespace

std::unique_ptr<Command> view_command() { return std::make_unique<View>(); }

}  // namespace hexcone::cli
