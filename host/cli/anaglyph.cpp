#include "pipeline/filter/anaglyph.hpp"
#include "base/error.hpp"
#include "cli/picture_job.hpp"
#include "image/clipping.hpp"
#include "pipeline/ops/pictures.hpp"

namespace hexcone::cli {
namespace {

class Anaglyph final : public Command {
 public:
  Anaglyph() : Command("anaglyph", "Make a Dubois anaglyph of two pictures, or of a stereo one") {}

  std::vector<Option> options() override {
    return job_.with_options(
        {{"LEFT", &left_, "The left eye's picture; or both eyes, as an MPO, a JPS or side by side",
          true},
         {"RIGHT", &right_, "The right eye's, of the same size; or after both eyes, OUT", true},
         {"OUT", &output_, "The picture to write, or - for stdout"},
         {"--glasses", &glasses_, "red-cyan (the default), green-magenta or amber-blue"},
         {"--swap", &swaps_, "Take the eyes the other way round"},
         {"--neutral", &neutral_, "Clamp only the sum of the eyes, which keeps greys grey"}});
  }

  ExitStatus run() override {
    const filter::Dubois method(glasses_, neutral_);
    job_.prepare({left_, output_.empty() ? "" : right_}, output_.empty() ? right_ : output_);
    auto [left, right] = output_.empty() ? eyes_of_one_file() : eyes_of_two_files();
    filter::check_eyes(left.pixels.size(), right.pixels.size());
    if (swaps_) std::swap(left, right);
    image::Notes& notes = job_.notes();
    const auto eye = [&](image::OpenedImage& it, const std::string& side) {
      return in_integers(
          prefetch(ops::converted(std::move(it.pixels), it.colours, catalog::srgb(), notes)),
          "in the " + side + " eye, since an anaglyph is made in sRGB", image::noting(notes));
    };
    image::Strips joined =
        filter::anaglyph(job_.gpu(), eye(left, "left"), eye(right, "right"), method);
    job_.finish(ops::converted(std::move(joined), {}, space_written(job_.output()), notes, {},
                               layout_needed(job_.output())));
    return kPassed;
  }

 private:
  using Pair = std::pair<image::OpenedImage, image::OpenedImage>;

  Pair eyes_of_two_files() {
    if (left_ == "-" && right_ == "-") throw InputError("only one eye can come from stdin.");
    return {job_.take(left_, image::open_image(left_, job_.notes())),
            job_.take(right_, image::open_image(right_, job_.notes()))};
  }

  Pair eyes_of_one_file() {
    image::Eyes eyes = image::open_stereo(left_, job_.notes());
    return {job_.take(left_, std::move(eyes.left)), std::move(eyes.right)};
  }

  std::string left_;
  std::string right_;
  std::string output_;
  std::string glasses_ = "red-cyan";
  bool neutral_ = false;
  bool swaps_ = false;
  PictureJob job_{*this};
};

}  // namespace

std::unique_ptr<Command> anaglyph_command() { return std::make_unique<Anaglyph>(); }

}  // namespace hexcone::cli
