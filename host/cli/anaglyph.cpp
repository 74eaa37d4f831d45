#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "filter/pictures.hpp"
#include "gl/devices.hpp"
#include "image/file.hpp"
#include "platform/files.hpp"

namespace hexcone::cli {
namespace {

class Anaglyph final : public Command {
 public:
  Anaglyph() : Command("anaglyph", "Make a Dubois anaglyph of two pictures") {}

  std::vector<Option> options() override {
    return {{"LEFT", &left_, "The left eye's PNG or JPEG", true},
            {"RIGHT", &right_, "The right eye's, of the same size", true},
            {"OUT", &output_, "A .png or .jpg to write", true},
            {"--glasses", &glasses_, "red-cyan (the default), green-magenta or amber-blue"},
            {"--neutral", &neutral_, "Clamp only the sum of the eyes, which keeps greys grey"},
            {"--cpu", &on_cpu_, "Use the CPU library, which needs no GL"},
            device_option(device_)};
  }

  ExitStatus run() override {
    const filter::Dubois method(glasses_, neutral_);
    gl::choose_device(device_);
    image::check_output(output_);
    check_headers();
    image::Notes notes;
    image::Image left = image::read_image(left_, notes);
    const image::Image right = image::read_image(right_, notes);
    if (on_cpu_) {
      left = filter::anaglyph_on_cpu(std::move(left), right, method);
    } else {
      kernel::Gpu gpu;
      left = filter::anaglyph(gpu, std::move(left), right, method, progress_bar());
      notes.push_back("Renderer: " + describe(gpu.device(gpu.usual())));
    }
    image::write_image(output_, left, notes);
    print_notes(notes);
    return kPassed;
  }

 private:
  // Before either eye takes memory. A pipe cannot be read twice.
  void check_headers() const {
    if (platform::is_stream(left_) || platform::is_stream(right_)) return;
    filter::check_eyes(image::upright_size(left_), image::upright_size(right_));
  }

  std::string left_;
  std::string right_;
  std::string output_;
  std::string glasses_ = "red-cyan";
  bool neutral_ = false;
  bool on_cpu_ = false;
  std::string device_;
};

}  // namespace

std::unique_ptr<Command> anaglyph_command() { return std::make_unique<Anaglyph>(); }

}  // namespace hexcone::cli
