#include "cli/picture_job.hpp"
#include "cli/terminal.hpp"
#include "filter/exports.hpp"
#include "filter/parse.hpp"
#include "filter/pictures.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::cli {
namespace {

class Apply final : public Command {
 public:
  Apply() : Command("apply", "Run CSS filters, blends, grades and tone maps on a picture") {}

  std::vector<Option> options() override {
    return job_.with_options(
        {{"IN", &input_,
          "A PNG, JPEG, WebP, TIFF, TGA, OpenEXR or Radiance picture, or - for stdin"},
         {"OUT", &output_, "The picture to write; it may be IN, or - for stdout"},
         {"--filter", &filter_,
          "Such as 'hue-rotate(60deg) brightness(5)', 'white-balance(4500K) vibrance(1.3)' or "
          "'none'",
          true},
         {"--dither", &dithers_, "Add under half a code of noise, so that gradients have no bands"},
         hdr_option(is_hdr_),
         {"--lut-out", &lut_path_,
          "Write the filter to this .cube LUT, or - for stdout. It needs no IN or OUT"},
         {"--lut-size", &lut_size_, "Its points along each axis, from 2 to 129; 33 by default"}});
  }

  ExitStatus run() override {
    const filter::Chain chain = filter::parse_filter(filter_);
    check_names();
    const ReportFile lut_file(lut_path_);
    std::optional<image::Strips> picture;
    if (!input_.empty()) {
      job_.prepare(output_);
      picture = job_.take(input_, image::open_image(input_, job_.notes()));
      is_hdr_ |= picture->layout().is_float;
    }
    // Made first, so that a wrong size is refused before the picture is replaced.
    const filter::Lut lut =
        lut_path_.empty() ? filter::Lut() : cube_lut(is_hdr_ ? unclipped(chain) : chain, lut_size_);
    if (picture) recolour(std::move(*picture), chain);
    lut_file.write(lut.text);
    if (!lut_path_.empty()) print_notes({lut.note});
    return kPassed;
  }

 private:
  void check_names() const {
    if (input_.empty() ? lut_path_.empty() : output_.empty())
      throw InputError(
          "{} is required. Name a picture to read and one to write, or give only --lut-out.",
          input_.empty() ? "IN" : "OUT");
    if (lut_path_.empty() && lut_size_ != filter::kUsualLutSize)
      throw InputError("--lut-size goes with --lut-out.");
    if (lut_path_ == "-" && output_ == "-")
      throw InputError("the picture and the LUT cannot both go to stdout.");
    if (!lut_path_.empty() && lut_path_ != "-" && !lower_case(lut_path_).ends_with(".cube"))
      throw InputError("cannot write '{}': name a .cube file for the LUT.", lut_path_);
  }

  void recolour(image::Strips picture, const filter::Chain& chain) {
    const image::Layout layout = picture.layout() | image::Layout{.is_float = is_hdr_};
    const std::optional<int> dither_bits =
        dithers_ ? image::bits_written(job_.output(), layout) : std::nullopt;
    if (dithers_ && !dither_bits)
      job_.notes().emplace_back("The result is in floats, which need no dither.");
    job_.finish(filter::apply_filter(job_.gpu(), in_layout(std::move(picture), layout), chain,
                                     job_.notes(), dither_bits));
  }

  std::string input_;
  std::string output_;
  std::string filter_;
  std::string lut_path_;
  int lut_size_ = filter::kUsualLutSize;
  PictureJob job_;
  bool is_hdr_ = false;
  bool dithers_ = false;
};

}  // namespace

std::unique_ptr<Command> apply_command() { return std::make_unique<Apply>(); }

}  // namespace hexcone::cli
