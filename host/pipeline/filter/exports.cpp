#include "pipeline/filter/exports.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "pipeline/filter/text.hpp"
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

// A file's name may hold anything, and in a comment a line's end or a backslash would become code.
std::vector<std::string> step_comments(const Chain& chain) {
  std::vector<std::string> lines;
  for (Step step : chain) {
    if (step.lut) step.lut->path = std::filesystem::path(step.lut->path).filename().string();
    std::string& line = lines.emplace_back(filter_text({step}));
    const auto is_plain = [](char c) {
      return is_word_character(c) ||
             std::string_view(" \"#%()+,-./:").find(c) != std::string_view::npos;
    };
    std::ranges::replace_if(line, std::not_fn(is_plain), '_');
  }
  return lines;
}

std::string levels_comment(const Look& look) {
  const auto either = [&](const auto& has) {
    return has(look.from->rgb.curve) || has(look.to->rgb.curve);
  };
  if (!either([](const catalog::Curve& it) { return it.nits != 0; })) return "";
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

}  // namespace

kernel::Kernel filter_snippet(const Look& look, languages::Language language,
                              languages::Floats floats, const catalog::Entries& others) {
  std::string comment = fmt::format("// A filter, from {} to {}.\n", with_channels(*look.from),
                                    with_channels(*look.to));
  for (const std::string& line : step_comments(look.chain))
    comment += fmt::format("//   {}\n", line);
  comment += look.is_hdr() ? "// The colour may be beyond sRGB, and so may the result.\n"
                           : "// The colour must be within sRGB, and so is the result.\n";
  const ops::Pipeline pipeline = lowered(look);
  for (const std::string& loss : losses_in(pipeline)) comment += fmt::format("// {}\n", loss);
  return snippet_of(pipeline,
                    {"hx_filter", comment + levels_comment(look), language, floats, others});
}

kernel::Kernel route_snippet(const Look& look, languages::Language language,
                             languages::Floats floats, const catalog::Entries& others) {
  if (look.from == look.to)
    throw InputError("both spaces are {}, so there is nothing to convert",
                     with_dashes(look.from->name));
  return snippet_of(lowered(look), {fmt::format("hx_convert_{}_to_{}", as_identifier(*look.from),
                                                as_identifier(*look.to)),
                                    fmt::format("// From {} to {}.\n{}", with_channels(*look.from),
                                                with_channels(*look.to), levels_comment(look)),
                                    language, floats, others});
}

lut::Baked baked_lut(const Look& look, int points, std::optional<lut::Layout> layout) {
  std::vector<std::string> comments = step_comments(look.chain);
  if (const std::string levels = levels_comment(look); !levels.empty())
    comments.emplace_back(trim(levels.substr(2)));
  const ops::Pipeline pipeline = lowered(look);
  lut::Baked baked = lut::bake(pipeline, {points, layout, comments});
  baked.note += fmt::format("\nIt takes {} and gives {}.", with_dashes(look.from->name),
                            with_dashes(look.to->name));
  for (const std::string& loss : losses_in(pipeline)) baked.note += " " + loss;
  return baked;
}

}  // namespace hexcone::filter
