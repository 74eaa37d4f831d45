#include <fmt/format.h>

#include "base/hash.hpp"
#include "library/languages/route.hpp"
#include "pipeline/filter/exports.hpp"
#include "pipeline/filter/statements.hpp"

namespace hexcone::filter {

std::string filter_snippet(const Chain& chain, const catalog::Space& from, const catalog::Space& to,
                           languages::Language language, languages::Floats floats,
                           const catalog::Entries& others) {
  const std::string function = fmt::format(
      "// A filter, from {} to {}.\n// {}\nvec{} hx_filter(vec{} colour) {{\n{}}}\n",
      languages::with_channels(from), languages::with_channels(to),
      is_unclipped(chain) ? "The colour may be beyond sRGB, and so may the result."
                          : "The colour must be within sRGB, and each step is clamped to that.",
      to.channels.size(), from.channels.size(), statements_of(chain, from, to, Amounts::AsNumbers));
  std::string text = write_with_library("hx_filter", function, others, language, floats);
  // Under one guard, a second filter would be dropped in silence and the first used in its place.
  constexpr std::string_view kGuard = "HX_HAS_FILTER";
  const std::string mark = fmt::format("_{:08X}", fnv_hash(function) >> 32);
  for (std::size_t at = 0; (at = text.find(kGuard, at)) != std::string::npos;)
    text.insert(at += kGuard.size(), mark);
  return text;
}

}  // namespace hexcone::filter
