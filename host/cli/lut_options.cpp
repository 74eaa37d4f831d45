#include "cli/lut_options.hpp"

#include "base/error.hpp"
#include "base/platform/program.hpp"
#include "base/text.hpp"
#include "cli/output_kinds.hpp"
#include "cli/terminal.hpp"

namespace hexcone::cli {

std::vector<Option> LutOptions::options() {
  return {{"--lut-out", &path_,
           "Write the look to this .cube or .png LUT, or - for stdout. It needs no IN or OUT"},
          {"--lut-size", &points_, "Its points along each axis, from 2 to 129; 33 by default"},
          {"--lut-for", &taker_,
           "The layout and size of a .png LUT: unity, unreal, godot (the default) or hald"}};
}

void LutOptions::add_to(Outputs& outputs) {
  if (!is_wanted()) {
    if (points_ != kUnsaid || !taker_.empty())
      throw InputError("{} goes with --lut-out.", taker_.empty() ? "--lut-size" : "--lut-for");
    return;
  }
  const std::string name = lower_case(path_);
  if (name != "-" && !name.ends_with(".cube") && !name.ends_with(".png"))
    throw InputError("cannot write '{}': name a .cube or a .png file for the LUT.",
                     printable(path_));
  if (name.ends_with(".cube") && !taker_.empty()) throw InputError("--lut-for is for a .png LUT.");
  if (name == "-" && !taker_.empty() && platform::is_terminal(stdout))
    throw InputError(
        "a picture cannot be written to a terminal. Redirect the output, or name a file.");
  file_ = outputs.add(path_, kinds::kLut);
}

void LutOptions::bake(const filter::Look& look) {
  if (!is_wanted()) return;
  for (const catalog::Space* space : {look.from, look.to}) require_continuous(*space, "a LUT");
  const bool is_picture = !taker_.empty() || lower_case(path_).ends_with(".png");
  const lut::Taker& taker = lut::taker_named(taker_.empty() ? "godot" : taker_);
  baked_ = baked_lut(look, {points_ == kUnsaid ? taker.points : points_,
                            is_picture ? std::optional(taker.layout) : std::nullopt});
  if (is_picture)
    baked_.note += fmt::format("\n{}{}", taker.how,
                               taker_.empty() ? " For Unity or Unreal, pass --lut-for." : "");
}

void LutOptions::write() const {
  if (!is_wanted()) return;
  file_.write(baked_.bytes);
  print_notes({baked_.note});
}

}  // namespace hexcone::cli
