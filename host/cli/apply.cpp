#include "base/error.hpp"
#include "base/platform/files.hpp"
#include "base/text.hpp"
#include "cli/batch.hpp"
#include "cli/look_options.hpp"
#include "cli/lut_options.hpp"
#include "cli/picture_job.hpp"
#include "cli/shared_options.hpp"
#include "image/format.hpp"
#include "image/in_place.hpp"
#include "pipeline/ops/pictures.hpp"

namespace hexcone::cli {
namespace {

class Apply final : public Command {
 public:
  Apply()
      : Command("apply", "Convert pictures, and run filters, grades, tone maps and LUTs on them") {}

  std::vector<Option> options() override {
    return job_.with_options(joined(
        {{{"IN", &input_,
           "A PNG, JPEG, WebP, TIFF, TGA, OpenEXR or Radiance picture, or - for stdin"},
          {"OUT", &output_,
           "The picture to write; IN itself for an edit in place, or - for stdout"},
          {"FILE", &more_, "With --out-dir, every name is a picture to read"},
          {"--out-dir", &folder_, "Write each picture to this folder, under its own name"}},
         look_options_.options(
             "The space that the picture is in, whatever its tags say",
             "The result's space; sRGB by default, but in place the picture's own",
             "Such as 'hue-rotate(60deg) brightness(5)', 'tonemap-agx() lut(look.cube)' or 'none'"),
         {{"--dither", &dithers_,
           "Add under half a code of noise, so that gradients have no bands"}},
         lut_.options()}));
  }

  ExitStatus run() override {
    if (!look_options_.is_given())
      throw InputError(
          "--filter is required, unless there is --from or --to. 'none' changes no colour.");
    look_ = look_options_.look();
    for (const catalog::Space* space : {look_.from, look_.to})
      require_continuous(*space, "a picture");
    job_.output().space = look_options_.to();
    job_.output().levels = look_.levels;
    if (!folder_.empty()) return run_as_batch();
    check_names();
    outputs.add_inputs(files_of(look_.chain));
    lut_.add_to(outputs);
    if (input_.empty()) {
      lut_.bake(look_);
    } else if (is_in_place()) {
      edit();
    } else {
      recolour(input_, output_);
    }
    lut_.write();
    return kPassed;
  }

 private:
  bool is_in_place() const {
    return output_ != "-" && !platform::is_stream(output_) &&
           is_same_file(input_file(input_), output_);
  }

  void check_names() const {
    if (!more_.empty())
      throw InputError(
          "it takes one picture to read and one to write. For several, add --out-dir DIR.");
    if (output_.ends_with('/'))
      throw InputError("OUT is a file's name. For a folder, write --out-dir {}.",
                       printable(output_));
    if (input_.empty() ? !lut_.is_wanted() : output_.empty())
      throw InputError(
          "{} is required. Name a picture to read and one to write, or give only --lut-out.",
          input_.empty() ? "IN" : "OUT");
  }

  ExitStatus run_as_batch() {
    if (lut_.is_wanted())
      throw InputError("--lut-out does not go with --out-dir. Write the LUT by itself.");
    lut_.add_to(outputs);
    std::vector<std::string> inputs = more_;
    inputs.insert(inputs.begin(), {input_, output_});
    std::erase(inputs, "");
    if (inputs.empty()) throw InputError("--out-dir needs the pictures to read.");
    return run_batch(inputs, folder_, job_.output().format,
                     [&](const std::string& input, const std::string& output) {
                       job_.reset();
                       outputs.add_inputs(files_of(look_.chain));
                       recolour(input, output);
                     });
  }

  // A camera's frame seldom has the right tag, so one that goes straight into a LUT gets a note.
  const catalog::Space& space_of(const image::Colours& colours) {
    const catalog::Space& expected = expected_input(look_.chain);
    if (look_options_.from() != nullptr || look_.chain.empty() || !look_.chain[0].lut ||
        colours.space == &expected)
      return *colours.space;
    const bool is_plain = colours.is_plain_srgb();
    job_.notes().push_back(
        fmt::format(fmt::runtime(is_plain ? "The picture was taken as {}, which its LUT takes. If "
                                            "it is an ordinary one, pass --from srgb."
                                          : "The picture was converted to {0} for its LUT. If its "
                                            "tag is wrong, pass --from {0} to leave it as it is."),
                    with_dashes(expected.name)));
    return is_plain ? expected : *colours.space;
  }

  // A LUT is for the spaces that were named, whichever the picture is in. It is made first, so that
  // a wrong one is refused before the picture is replaced.
  ops::Pipeline pipeline_for(const image::Colours& colours, const catalog::Space& to) {
    filter::Look look = look_;
    if (colours.may_exceed_srgb() && look_options_.from() == nullptr &&
        look.from == &catalog::srgb())
      look.signal = {};
    lut_.bake(look);
    look.from = &space_of(colours);
    look.to = &to;
    look.signal = look_options_.is_hdr() ? ops::Interval() : ops::signal_of(colours);
    return lowered(look);
  }

  image::Strips through(const ops::Pipeline& pipeline, image::Strips picture,
                        const ops::Finish& finish) {
    if (dithers_ && !finish.dither_bits)
      job_.notes().emplace_back("The result is in floats, which need no dither.");
    return recoloured(job_.gpu(), std::move(picture), pipeline, job_.notes(), finish);
  }

  void recolour(const std::string& input, const std::string& output) {
    job_.prepare({input}, output);
    image::OpenedImage picture =
        job_.take(input, image::open_image(input, job_.notes(), look_options_.from()));
    const image::Output& result = job_.output();
    const ops::Finish finish{
        dithers_ ? bits_written(result, picture.pixels.layout()) : std::nullopt,
        layout_needed(result)};
    job_.finish(through(pipeline_for(picture.colours, space_written(result)),
                        std::move(picture.pixels), finish));
  }

  void check_form_in_place() {
    const std::string& format = job_.output().format;
    if (!format.empty() &&
        image::format_with_extension(format) != &image::format_of(MappedFile(output_).bytes()))
      throw image::Loss("its format is not {}", excerpt(format));
    if (look_options_.to() == nullptr) return;
    image::Notes ignored;
    const image::InPlace as_tagged(output_, true, ignored);
    if (as_tagged.colours().space != look_.to || as_tagged.to_stored())
      throw image::Loss("its tags would stay, and they do not say {}", with_dashes(look_.to->name));
  }

  void edit() try {
    job_.prepare_in_place(output_);
    check_form_in_place();
    image::InPlace picture(output_, job_.strips_metadata(), job_.notes(), look_options_.from());
    const image::Colours colours = picture.colours();
    const catalog::Space& to = look_options_.to() ? *look_.to : *colours.space;
    if (look_.chain.empty() && &to == look_options_.from())
      throw image::Loss(
          "in place it keeps its own space, so with no filter or --to nothing would change");
    ops::Finish finish{dithers_ ? picture.bits() : std::nullopt,
                       {.is_float = picture.stored_layout().is_float},
                       picture.to_stored()};
    if (colours.may_exceed_srgb())
      finish.on_loss = [](const std::string& note) {
        throw image::Loss("it would lose colours. {}", note);
      };
    const ops::Pipeline pipeline = pipeline_for(colours, to);
    if (changes_alpha(pipeline.ops)) picture.require_alpha();
    job_.finish(through(pipeline, picture.take_pixels(), finish),
                std::bind_front(&image::InPlace::write, &picture));
  } catch (const image::Loss& loss) {
    throw InputError(
        "cannot edit '{}' in place: {}. To keep it as it is and still have the result, name "
        "another file.",
        printable(output_), loss.what());
  }

  std::string input_;
  std::string output_;
  std::vector<std::string> more_;
  std::string folder_;
  LookOptions look_options_;
  filter::Look look_;
  LutOptions lut_;
  PictureJob job_{*this};
  bool dithers_ = false;
};

}  // namespace

std::unique_ptr<Command> apply_command() { return std::make_unique<Apply>(); }

}  // namespace hexcone::cli
