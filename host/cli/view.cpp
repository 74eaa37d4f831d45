#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "cli/look_options.hpp"
#include "cli/shared_options.hpp"
#include "cli/terminal.hpp"
#include "image/seal.hpp"
#include "pipeline/filter/parse.hpp"
#include "run/gl/devices.hpp"
#include "viewer/viewer.hpp"

namespace hexcone::cli {
namespace {

glm::ivec2 window_size(const std::string& text) {
  const std::vector<std::string> sides = split(lower_case(text), "x");
  const auto side = [&](std::size_t index, double least) {
    const double number = sides.size() == 2 ? parse_number(sides[index]).value_or(0) : 0;
    if (number < least || number > 8192)
      throw InputError("--size takes WIDTHxHEIGHT, from 640x400 to 8192x8192, not '{}'",
                       excerpt(text));
    return static_cast<int>(number);
  };
  return {side(0, 640), side(1, 400)};
}

class View final : public Command {
 public:
  View() : Command("view", "Open the desktop viewer") {}

  std::vector<Option> options() override {
    return joined(
        {{{"IMAGE", &options_.pictures, "A picture, a stereo one, or a left and a right eye"},
          {"--view", &options_.view, "adjust, channels, error, anaglyph, code or gradients"},
          {"--filter", &filter_, "A filter as in `apply`, for Adjust to start with"},
          {"--shader", &options_.shader,
           "A GLSL file with a vec3 NAME(vec3) of your own, to run as a step. It reloads on save"},
          {"--from", &from_, "The space that IMAGE is in, whatever its tags say"}},
         levels_.options(),
         {{"--size", &size_, "Of the window, such as 1920x1080"},
          {"--screenshot", &screenshot_, "Write the window to this .png and exit"},
          force_option(outputs),
          device_option(device_)}});
  }

  ExitStatus run() override {
    viewer::check_picture_count(options_.pictures.size());
    outputs.add_inputs(options_.pictures);
    outputs.add_input(options_.shader);
    if (!size_.empty()) options_.size = window_size(size_);
    options_.levels = levels_.levels();
    if (!from_.empty()) {
      if (options_.pictures.empty()) throw InputError("--from goes with a picture.");
      options_.from = &catalog::parse_space(from_);
      require_continuous(*options_.from, "a picture");
    }
    if (!filter_.empty())
      outputs.add_inputs(files_of(options_.chain.emplace(filter::parse_filter(filter_))));
    options_.screenshot = outputs.add(screenshot_, image::sealed_by(viewer::kViewCommand));
    gl::choose_device(device_);
#if HEXCONE_HAS_VIEWER
    // Closing the window must not lose a look.
    if (const std::string look = viewer::run_viewer(options_); !look.empty())
      print_notes({"The look's filter was: " + printable(look)});
    return kPassed;
#else
    throw DriverError("this build has no viewer. Install libimgui-dev and build again.");
#endif
  }

 private:
  viewer::Options options_;
  std::string filter_;
  std::string from_;
  std::string size_;
  LevelOptions levels_;
  std::string screenshot_;
  std::string device_;
};

}  // namespace

std::unique_ptr<Command> view_command() { return std::make_unique<View>(); }

}  // namespace hexcone::cli
