#include "base/error.hpp"
#include "base/platform/files.hpp"
#include "base/text.hpp"
#include "cli/output_kinds.hpp"
#include "cli/picture_job.hpp"
#include "cli/terminal.hpp"
#include "image/format.hpp"
#include "image/in_place.hpp"
#include "pipeline/filter/exports.hpp"
#include "pipeline/filter/parse.hpp"
#include "pipeline/filter/pictures.hpp"

namespace hexcone::cli {
namespace {

class Apply final : public Command {
 public:
  Apply() : Command("apply", "Run CSS filters, blends, grades and tone maps on a picture") {}

  std::vector<Option> options() override {
    return job_.with_options(
        {{"IN", &input_,
          "A PNG, JPEG, WebP, TIFF, TGA, OpenEXR or Radiance picture, or - for stdin"},
         {"OUT", &output_, "The picture to write; IN itself for an edit in place, or - for stdout"},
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

  ExitStatus run() override try {
    const filter::Chain chain = filter::parse_filter(filter_);
    check_names();
    const OutputFile lut_file = outputs.add(lut_path_, kinds::kLut);
    std::optional<image::InPlace> edited;
    std::optional<image::Strips> picture;
    if (is_in_place()) {
      job_.prepare_in_place(output_);
      check_format_in_place();
      is_hdr_ |= edited.emplace(output_, job_.strips_metadata(), job_.notes()).is_hdr();
    } else if (!input_.empty()) {
      job_.prepare({input_}, output_);
      picture = job_.take(input_, image::open_image(input_, job_.notes()));
      is_hdr_ |= picture->layout().is_float;
    }
    // Made first, so that a wrong size is refused before the picture is replaced.
    const filter::Lut lut =
        lut_path_.empty() ? filter::Lut() : cube_lut(is_hdr_ ? unclipped(chain) : chain, lut_size_);
    if (edited) edit(*edited, chain);
    if (picture) recolour(std::move(*picture), chain);
    lut_file.write(lut.text);
    if (!lut_path_.empty()) print_notes({lut.note});
    return kPassed;
  } catch (const image::Loss& loss) {
    throw InputError(
        "cannot edit '{}' in place: {}. To keep it as it is and still have the result, name "
        "another file.",
        printable(output_), loss.what());
  }

 private:
  bool is_in_place() const {
    return !input_.empty() && output_ != "-" && !platform::is_stream(output_) &&
           is_same_file(input_file(input_), output_);
  }

  void check_format_in_place() const {
    const std::string& wanted = job_.output().format;
    if (!wanted.empty() &&
        image::format_with_extension(wanted) != &image::format_of(MappedFile(output_).bytes()))
      throw image::Loss("its format is not {}", excerpt(wanted));
  }

  void check_names() const {
    if (input_.empty() ? lut_path_.empty() : output_.empty())
      throw InputError(
          "{} is required. Name a picture to read and one to write, or give only --lut-out.",
          input_.empty() ? "IN" : "OUT");
    if (lut_path_.empty() && lut_size_ != filter::kUsualLutSize)
      throw InputError("--lut-size goes with --lut-out.");
    if (!lut_path_.empty() && lut_path_ != "-" && !lower_case(lut_path_).ends_with(".cube"))
      throw InputError("cannot write '{}': name a .cube file for the LUT.", lut_path_);
  }

  image::Strips filtered(image::Strips picture, const filter::Chain& chain,
                         const filter::FilterOptions& finish) {
    if (dithers_ && !finish.dither_bits)
      job_.notes().emplace_back("The result is in floats, which need no dither.");
    const image::Layout layout = picture.layout() | image::Layout{.is_float = is_hdr_};
    return filter::apply_filter(job_.gpu(), in_layout(std::move(picture), layout), chain,
                                job_.notes(), finish);
  }

  void recolour(image::Strips picture, const filter::Chain& chain) {
    const filter::FilterOptions finish{dithers_ ? bits_written(job_.output(), picture.layout())
                                                : std::nullopt};
    job_.finish(filtered(std::move(picture), chain, finish));
  }

  void edit(image::InPlace& picture, const filter::Chain& chain) {
    filter::FilterOptions finish{dithers_ ? picture.bits() : std::nullopt, !is_hdr_,
                                 picture.to_stored()};
    if (picture.is_hdr())
      finish.on_loss = [](const std::string& note) {
        throw image::Loss("it would lose colours. {}", note);
      };
    job_.finish(filtered(picture.take_pixels(), chain, finish),
                std::bind_front(&image::InPlace::write, &picture));
  }

  std::string input_;
  std::string output_;
  std::string filter_;
  std::string lut_path_;
  int lut_size_ = filter::kUsualLutSize;
  PictureJob job_{*this};
  bool is_hdr_ = false;
  bool dithers_ = false;
};

}  // namespace

std::unique_ptr<Command> apply_command() { return std::make_unique<Apply>(); }

}  // namespace hexcone::cli
