#include "pipeline/filter/exports.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/text.hpp"
#include "library/pairings/distance.hpp"
#include "pipeline/filter/text.hpp"
#include "pipeline/ops/accuracy.hpp"
#include "pipeline/ops/builder.hpp"
#include "pipeline/ops/passes.hpp"
#include "pipeline/ops/shader.hpp"

namespace hexcone::filter {
namespace {

// Such as "hsv (hue in turns, saturation, value)".
std::string with_channels(const catalog::Space& space) {
  std::vector<std::string> channels;
  for (const catalog::Channel& it : space.channels)
    channels.push_back(it.name == "hue" ? "hue in turns" : it.name);
  return fmt::format("{} ({}{})", space.name, fmt::join(channels, ", "),
                     space.is_rgb() && space.rgb.curve.is_linear() ? ", as linear light" : "");
}

std::vector<std::string> step_comments(const Chain& chain) {
  std::vector<std::string> lines(chain.size());
  std::ranges::transform(chain, lines.begin(), step_comment);
  return lines;
}

std::string levels_comment(const Look& look) {
  const auto either = [&](const auto& has) {
    return has(look.from->rgb.curve) || has(look.to->rgb.curve);
  };
  if (!either([](const catalog::Curve& it) { return it.nits != 0; }) &&
      std::ranges::none_of(look.chain, takes_white))
    return "";
  return fmt::format("// Reference white is {:g} cd/m2{}.\n", look.levels.white,
                     either([](const catalog::Curve& it) { return it.takes_peak; })
                         ? fmt::format(", and HLG is shown with a peak of {:g}", look.levels.peak)
                         : "");
}

std::vector<std::string> losses_in(const ops::Pipeline& pipeline) {
  std::vector<std::string> losses;
  for (const ops::Op& op : optimised(pipeline.ops)) {
    const auto* watch = std::get_if<ops::Watch>(&op.action);
    if (watch != nullptr && watch->is_loss)
      losses.push_back(
          fmt::format("Some colours may be {}.", watch->fate.substr(0, watch->fate.find(". "))));
  }
  return losses;
}

// A space of the user's own may have numbers in its name.
std::string as_identifier(const catalog::Space& space) {
  std::vector<std::string> parts = split(space.name, ":");
  if (read_number(parts.back())) parts.back() = "custom";
  std::string name = fmt::to_string(fmt::join(parts, "_"));
  std::ranges::replace(name, '.', '_');
  return name;
}

bool is_clamped_for_codes(const Look& look) { return look.bits && look.to->is_signal(); }

std::string accuracy_comment(const Look& look, const ops::Compiled& compiled) {
  const ops::Interval signal = tried_signal(compiled.pipeline);
  std::vector<std::string> ranges;
  for (const catalog::Channel& it : look.from->channels)
    ranges.push_back(fmt::format("{} in [{:g}, {:g}]", it.name, it.low, it.high));
  if (look.from->is_rgb())
    ranges = {fmt::format("each channel in [{:g}, {:g}]", signal.low, signal.high)};
  const std::string error =
      look.bits
          ? fmt::format("{:.2f} of a code at {} bits",
                        std::ceil(50 * compiled.error / pairings::half_a_code(*look.bits)) / 100,
                        *look.bits)
          : fmt::format("{:.2g}", compiled.error);
  return fmt::format(
      "{}// Domain: {}.\n// Measured error: {}, in 32-bit floats.{}\n",
      is_clamped_for_codes(look) ? "// The result is clamped to [0, 1], as codes are.\n" : "",
      fmt::join(ranges, ", "), error,
      look.bits && compiled.is_exact ? " No cheaper form fits." : "");
}

std::string filter_comment(const Look& look, const ops::Pipeline& pipeline) {
  std::string comment = fmt::format("// A filter, from {} to {}.\n", with_channels(*look.from),
                                    with_channels(*look.to));
  for (const std::string& line : step_comments(look.chain))
    comment += fmt::format("//   {}\n", line);
  const char* of_result = is_clamped_for_codes(look) ? "" : ", and so may the result";
  comment += look.is_hdr() ? fmt::format("// The colour may be beyond sRGB{}.\n", of_result)
                           : "// The colour must be within sRGB, and so is the result.\n";
  if (changes_alpha(pipeline.ops)) comment += "// It takes and gives straight alpha.\n";
  for (const std::string& loss : losses_in(pipeline)) comment += fmt::format("// {}\n", loss);
  return comment;
}

kernel::Kernel compiled_snippet(const Look& look, const ops::Pipeline& pipeline,
                                ops::SnippetOptions options) {
  const bool is_full = options.floats == languages::Floats::Full;
  if (look.bits && !is_full)
    throw InputError(
        "16-bit floats alone can be off by more than half a code, so --bits does not go with "
        "them.");
  const ops::Compiled compiled =
      compile(pipeline, look.bits, is_full ? ops::Aim::Fewest : ops::Aim::Halves);
  options.comment += levels_comment(look) + accuracy_comment(look, compiled);
  return snippet_of(compiled.pipeline, options);
}

}  // namespace

kernel::Kernel filter_snippet(const Look& look, languages::Language language,
                              languages::Floats floats, const catalog::Entries& others) {
  const ops::Pipeline pipeline = lowered(look);
  return compiled_snippet(look, pipeline,
                          {"hx_filter", filter_comment(look, pipeline), language, floats, others});
}

kernel::Kernel route_snippet(const Look& look, languages::Language language,
                             languages::Floats floats, const catalog::Entries& others) {
  if (look.from == look.to)
    throw InputError("both spaces are {}, so there is nothing to convert",
                     with_dashes(look.from->name));
  return compiled_snippet(
      look, lowered(look),
      {fmt::format("hx_convert_{}_to_{}", as_identifier(*look.from), as_identifier(*look.to)),
       fmt::format("// From {} to {}.\n", with_channels(*look.from), with_channels(*look.to)),
       language, floats, others});
}

std::string route_statements(const catalog::Space& from, const catalog::Space& to) {
  const bool is_light = from.is_rgb() && from.rgb.curve.is_linear();
  const ops::Interval signal = is_light ? ops::Interval() : ops::usual_signal(from);
  return statements_of(optimised(ops::route(from, to, signal).ops, ops::Aim::Names)).body;
}

kernel::Kernel look_snippet(const Look& look, languages::Language language) {
  return look.chain.empty() && look.from != look.to ? route_snippet(look, language)
                                                    : filter_snippet(look, language);
}

lut::Baked baked_lut(const Look& look, lut::BakeOptions options) {
  std::vector<std::string> comments = step_comments(look.chain);
  if (const std::string levels = levels_comment(look); !levels.empty())
    comments.emplace_back(trim(levels.substr(2)));
  options.steps.insert(options.steps.begin(), comments.begin(), comments.end());
  const ops::Pipeline pipeline = lowered(look);
  lut::Baked baked = lut::bake(pipeline, options);
  baked.note += fmt::format("\nIt takes {} and gives {}.", with_dashes(look.from->name),
                            with_dashes(look.to->name));
  for (const std::string& loss : losses_in(pipeline)) baked.note += " " + loss;
  return baked;
}

}  // namespace hexcone::filter
