#include "tools/generate/function_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "catalog/spaces.hpp"
#include "support/text.hpp"

namespace hexcone::generate {
namespace {

using namespace catalog;

constexpr std::string_view kIntroduction = R"(# Functions

Generated from the contracts in `shaders/src` by `./run generate`.

- Hue is in turns. `rgb` in a name means that the encoding does not matter; `srgb` is encoded, and
  `linear` is linear-light Rec.709. In HLSL, read `float3` for `vec3`.
- The errors are promises that hold on the domain. A component that the domain does not name may be
  any finite number. [conformance.md](conformance.md) says how error is measured.
- Outside its domain, for components in [-16, 1024], every function is finite in highp. Where a
  second figure is marked "beyond", it is also that accurate there.
- "none" under mediump means that fp16 has too few digits: use highp.
- Slots count RDNA2 machine instructions: see [cost.md](cost.md). No function branches.
)";

constexpr std::string_view kColumns = R"(
| Function | What it does | Domain | highp | mediump | Slots |
|---|---|---|---|---|---|
)";

// A file's name and its opening comment.
std::string section(const Catalog& catalog, const std::string& file) {
  const auto is_first = [&](const Entry& it) { return it.definition.where.file == file; };
  std::string text = fmt::format("\n## {}\n\n", file);
  for (const std::string& line :
       split(std::ranges::find_if(catalog.entries(), is_first)->heading, "\n")) {
    text += fmt::format("{}\n", trim(std::string_view(line).substr(2)));
  }
  return text.append(kColumns);
}

constexpr std::string_view kRoundTrips = R"(
## Round trips

The error of one function after the other, on the first one's domain unless another is given.

| There | Back | Domain | highp | mediump |
|---|---|---|---|---|
)";

constexpr std::string_view kSpaces = R"(
## Spaces

Those that the viewer and `apply` offer. Each range holds every sRGB colour.

| Space | Channels | From encoded sRGB |
|---|---|---|
)";

std::string space_table(const Catalog& catalog) {
  std::string table(kSpaces);
  const Spaces spaces(catalog);
  for (const Space& space : spaces.all()) {
    std::vector<std::string> channels;
    for (const Channel& it : space.channels)
      channels.push_back(
          fmt::format("{} {:g} to {:g}{}", it.name, it.low, it.high,
                      it.neutral == 0 ? "" : fmt::format(" (neutral {:g})", it.neutral)));
    table += fmt::format("| `{}` | {} | `{}` |\n", with_dashes(space.name),
                         fmt::join(channels, ", "), nested_calls(space.there, "srgb"));
  }
  return table;
}

}  // namespace

std::string write_function_table(const Catalog& catalog) {
  std::string functions(kIntroduction);
  std::string trips(kRoundTrips);
  Entries sorted = catalog.functions();
  std::ranges::stable_sort(sorted, {}, [](const Entry* it) { return it->definition.where.file; });
  std::string file;
  for (const Entry* entry : sorted) {
    if (std::exchange(file, entry->definition.where.file) != entry->definition.where.file)
      functions += section(catalog, file);
    const Contract& contract = *entry->contract;
    functions +=
        fmt::format("| `{}` | {} | `{}` | {}{} | {} | {} |\n", glsl_signature(entry->definition),
                    contract.summary, contract.domain_text, format_bound(contract.bounds.highp),
                    contract.beyond ? "; " + format_bound(*contract.beyond) + " beyond" : "",
                    format_bound(contract.bounds.mediump), contract.slots);
    if (const std::optional<RoundTrip>& trip = contract.round_trip) {
      trips += fmt::format("| `{}` | `{}` | {} | {} | {} |\n", entry->name(), trip->inverse,
                           trip->domain_text.empty() ? "" : "`" + trip->domain_text + "`",
                           format_bound(trip->bounds.highp), format_bound(trip->bounds.mediump));
    }
  }
  return functions + trips + space_table(catalog);
}

}  // namespace hexcone::generate
