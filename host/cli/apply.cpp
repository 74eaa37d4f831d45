#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "filter/parse.hpp"
#include "filter/pictures.hpp"
#include "gl/devices.hpp"
#include "image/file.hpp"

namespace hexcone::cli {
namespace {

class Apply final : public Command {
 public:
  Apply() : Command("apply", "Run CSS filters, blends, grades and tone maps on a picture") {}

  std::vector<Option> options() override {
    return {
        {"IN", &input_, "A PNG or JPEG", true},
        {"OUT", &output_, "A .png or .jpg to write; it may be IN", true},
        {"--filter", &filter_,
         "Such as 'hue-rotate(60deg) brightness(5)', 'white-balance(4500K) vibrance(1.3)' or "
         "'none'",
         true},
        {"--dither", &dithers_, "Add under half a code of noise, so that gradients have no bands"},
        device_option(device_)};
  }

  ExitStatus run() override {
    const filter::Chain chain = filter::parse_filter(filter_);
    gl::choose_device(device_);
    image::check_output(output_);
    image::Notes notes;
    image::Image picture = image::read_image(input_, notes);
    kernel::Gpu gpu;
    std::optional<int> dither_bits;
    if (dithers_) dither_bits = image::bits_written(output_, picture.layout());
    picture = filter::apply_filter(gpu, std::move(picture), chain, dither_bits, progress_bar());
    image::write_image(output_, picture, notes);
    notes.push_back("Renderer: " + describe(gpu.device(gpu.usual())));
    print_notes(notes);
    return kPassed;
  }

 private:
  std::string input_;
  std::string output_;
  std::string filter_;
  std::string device_;
  bool dithers_ = false;
};

}  // namespace

std::unique_ptr<Command> apply_command() { return std::make_unique<Apply>(); }

}  // namespace hexcone::cli
