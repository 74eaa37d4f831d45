#include "cli/picture_job.hpp"
#include "filter/parse.hpp"
#include "filter/pictures.hpp"

namespace hexcone::cli {
namespace {

class Apply final : public Command {
 public:
  Apply() : Command("apply", "Run CSS filters, blends, grades and tone maps on a picture") {}

  std::vector<Option> options() override {
    return job_.with_options(
        {{"IN", &input_,
          "A PNG, JPEG, WebP, TIFF, TGA, OpenEXR or Radiance picture, or - for stdin", true},
         {"OUT", &output_, "The picture to write; it may be IN, or - for stdout", true},
         {"--filter", &filter_,
          "Such as 'hue-rotate(60deg) brightness(5)', 'white-balance(4500K) vibrance(1.3)' or "
          "'none'",
          true},
         {"--dither", &dithers_,
          "Add under half a code of noise, so that gradients have no bands"}});
  }

  ExitStatus run() override {
    const filter::Chain chain = filter::parse_filter(filter_);
    job_.prepare(output_);
    image::Strips picture = job_.take(input_, image::open_image(input_, job_.notes()));
    std::optional<int> dither_bits;
    if (dithers_) dither_bits = image::bits_written(job_.output(), picture.layout());
    if (dithers_ && !dither_bits)
      job_.notes().emplace_back("The result is in floats, which need no dither.");
    job_.finish(
        filter::apply_filter(job_.gpu(), std::move(picture), chain, job_.notes(), dither_bits));
    return kPassed;
  }

 private:
  std::string input_;
  std::string output_;
  std::string filter_;
  PictureJob job_;
  bool dithers_ = false;
};

}  // namespace

std::unique_ptr<Command> apply_command() { return std::make_unique<Apply>(); }

}  // namespace hexcone::cli
