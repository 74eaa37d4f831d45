#include "cli/picture_job.hpp"
#include "filter/pictures.hpp"

namespace hexcone::cli {
namespace {

class Anaglyph final : public Command {
 public:
  Anaglyph() : Command("anaglyph", "Make a Dubois anaglyph of two pictures") {}

  std::vector<Option> options() override {
    return job_.with_options(
        {{"LEFT", &left_, "The left eye's PNG or JPEG", true},
         {"RIGHT", &right_, "The right eye's, of the same size", true},
         {"OUT", &output_, "A .png or .jpg to write", true},
         {"--glasses", &glasses_, "red-cyan (the default), green-magenta or amber-blue"},
         {"--neutral", &neutral_, "Clamp only the sum of the eyes, which keeps greys grey"}});
  }

  ExitStatus run() override {
    const filter::Dubois method(glasses_, neutral_);
    job_.prepare(output_);
    image::Strips left = job_.open(left_);
    image::Strips right = job_.open(right_);
    filter::check_eyes(left.size(), right.size());
    job_.finish(output_, filter::anaglyph(job_.gpu(), std::move(left), std::move(right), method));
    return kPassed;
  }

 private:
  std::string left_;
  std::string right_;
  std::string output_;
  std::string glasses_ = "red-cyan";
  bool neutral_ = false;
  PictureJob job_;
};

}  // namespace

std::unique_ptr<Command> anaglyph_command() { return std::make_unique<Anaglyph>(); }

}  // namespace hexcone::cli
