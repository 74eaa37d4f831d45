#include "cli/look_options.hpp"

#include <cmath>

#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/shared_options.hpp"
#include "pipeline/filter/parse.hpp"
#include "pipeline/ops/builder.hpp"

namespace hexcone::cli {

std::vector<Option> LevelOptions::options() {
  return {{"--white", &levels_.white,
           "The cd/m2 of reference white in PQ, HLG, ICtCp and scRGB; 203 by default"},
          {"--peak", &levels_.peak, "The cd/m2 of the display that shows HLG; 1000 by default"}};
}

catalog::Levels LevelOptions::levels() const {
  if (!(levels_.white >= 1 && levels_.white <= 10000))
    throw InputError("--white is from 1 to 10000 cd/m2, not {}.", levels_.white);
  // The domain of hlg_to_display.
  if (!(levels_.peak >= 100 && levels_.peak <= 5000))
    throw InputError("--peak is from 100 to 5000 cd/m2, not {}.", levels_.peak);
  return levels_;
}

std::vector<Option> LookOptions::options(std::string from_help, std::string to_help,
                                         std::string filter_help) {
  return joined({{{"--filter", &filter_, std::move(filter_help)},
                  {"--from", &from_, std::move(from_help)},
                  {"--to", &to_, std::move(to_help)},
                  {"--hdr", &is_hdr_,
                   "Keep colours beyond sRGB between steps, as is done for an HDR picture"}},
                 levels_.options()});
}

Option LookOptions::bits_option() {
  return {"--bits", &bits_,
          "From 4 to 16, such as 8: half a code at that depth is accurate enough, so take cheaper "
          "forms"};
}

void LookOptions::require_if_tuned() const {
  if (!is_given() && (is_hdr_ || !bits_.empty() || levels_.levels() != catalog::Levels()))
    throw InputError(
        "--bits, --hdr, --white and --peak go with --filter, or with --from and --to.");
}

std::string LookOptions::description() const {
  const catalog::Levels usual;
  const catalog::Levels levels = levels_.levels();
  std::string text;
  if (!from_.empty()) text += " --from " + from_;
  if (!to_.empty()) text += " --to " + to_;
  if (has_filter()) text += " --filter '" + filter_ + "'";
  if (!bits_.empty()) text += " --bits " + bits_;
  if (is_hdr_) text += " --hdr";
  if (levels.white != usual.white) text += fmt::format(" --white {}", levels.white);
  if (levels.peak != usual.peak) text += fmt::format(" --peak {}", levels.peak);
  return std::string(trim(text));
}

filter::Look LookOptions::look() const {
  filter::Look look{.levels = levels_.levels()};
  if (!bits_.empty()) {
    const double bits = parse_number(bits_).value_or(0);
    if (bits < 4 || bits > 16 || bits != std::floor(bits))
      throw InputError("--bits is a whole number from 4 to 16, not '{}'.", excerpt(bits_));
    look.bits = static_cast<int>(bits);
  }
  if (const catalog::Space* space = to()) look.to = space;
  if (has_filter()) look.chain = filter::parse_filter(filter_);
  look.from = from_.empty() ? &expected_input(look.chain) : from();
  look.signal = is_hdr_ ? ops::Interval() : ops::usual_signal(*look.from);
  return look;
}

}  // namespace hexcone::cli
