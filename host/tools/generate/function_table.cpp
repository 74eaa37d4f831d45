#include "tools/generate/function_table.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "library/catalog/spaces.hpp"
#include "library/languages/writer.hpp"

namespace hexcone::generate {
namespace {

using namespace catalog;

constexpr std::string_view kIntroduction = R"(# Functions

This page is generated from the contracts in `shaders/src` by `./run generate`.

- **Files** hold the function and all that it needs, ready to paste or include.
- **Takes** and **Gives** name the [space](#spaces) or the [unit](#units) of each argument and of the
  result. `srgb` is encoded, as pictures and CSS have it. `linear` is linear light with the same
  primaries, Rec.709's. `rgb` is either. Hue is in turns. A `straight` or `premultiplied` colour has alpha.
- **Domain** is the inputs for which the errors are promised. A component that it does not name may
  be any finite number. Outside the domain, a function still gives finite numbers in highp, for
  components from -16 to 1024. Some are still accurate there, which **Beyond** shows.
- A function of **scene light** also never gives a darker result for a brighter grey, from -65,504 to 65,504.
- **highp** and **mediump** are the largest errors in 32-bit and in 16-bit floats. "none" means that
  16 bits are too few, so use highp. [Conformance](conformance.md) says how error is measured.
- **Slots** count [machine instructions](cost.md) on AMD RDNA2. No function branches.

In HLSL, read `float3` for `vec3`.
)";

constexpr std::string_view kColumns = R"(
| Function | Files | What it does | Takes | Gives | Domain | highp | Beyond | mediump | Slots |
|---|---|---|---|---|---|---|---|---|---|
)";

// A file's opening comment, and the start of its table.
std::string section(const Catalog& catalog, const std::string& file) {
  const auto is_first = [&](const Entry& it) { return it.definition.where.file == file; };
  std::string text = "\n";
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

`convert` and `snippet` offer all of these, and [you can put others together](colours.md#a-space-of-your-own). The viewer and
`apply` offer all but the integer codes, such as `srgb8`, and those with four channels; ICtCp can be shown but not
adjusted. Each range holds every sRGB colour.

A function with an RGB space's name is only its curve or only its matrix. `snippet --from` and `--to` join them.

| Space | Channels | It is |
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
    const auto row = std::ranges::find(named_rgbs(), space.name, &NamedRgb::name);
    const Space* base = &space;
    while (!base->is_rgb()) base = base->parent;
    table += fmt::format(
        "| `{}` | {} | {} |\n", with_dashes(space.name), fmt::join(channels, ", "),
        row == named_rgbs().end()
            ? fmt::format("`{}`{}", nested_calls(space.to_model, base->name),
                          space.nits ? fmt::format(", where 1 is {} cd/m2", *space.nits) : "")
            : std::string(row->description));
  }
  return table;
}

std::string unit_table() {
  std::string table = "\n## Units\n\n| Unit | Meaning |\n|---|---|\n";
  for (const UnitFacts& unit : all_units())
    table += fmt::format("| `{}` | {} |\n", unit.name, unit.meaning);
  return table;
}

std::string function_row(const Entry& function) {
  const Contract& contract = *function.contract;
  std::vector<std::string> takes;
  for (const Quantity& it : function.meaning().takes) takes.push_back(it.text);
  std::vector<std::string> links;
  links.reserve(languages::kTopicLanguages.size());
  for (const languages::Language it : languages::kTopicLanguages)
    links.push_back(
        fmt::format("[{}](../shaders/{})", language_title(it), topic_path(function.topic(), it)));
  return fmt::format("| `{}` | {} | {} | {} | {} | `{}` | {} | {} | {} | {} |\n",
                     glsl_signature(function.definition), fmt::join(links, " "), contract.summary,
                     fmt::format("{}{}", fmt::join(takes, ", "),
                                 contract.takes_scene_light ? " (scene light)" : ""),
                     function.meaning().gives.text, contract.domain_text,
                     format_bound(contract.bounds.highp),
                     contract.beyond ? format_bound(contract.beyond) : "",
                     format_bound(contract.bounds.mediump), contract.slots);
}

std::string round_trip_row(const Entry& function) {
  const std::optional<RoundTrip>& trip = function.contract->round_trip;
  if (!trip) return "";
  return fmt::format("| `{}` | `{}` | {} | {} | {} |\n", function.name(), trip->inverse,
                     trip->domain_text.empty() ? "" : "`" + trip->domain_text + "`",
                     format_bound(trip->bounds.highp), format_bound(trip->bounds.mediump));
}

}  // namespace

std::string write_function_table(const Catalog& catalog) {
  std::vector<std::string> links;
  std::string functions;
  std::string trips(kRoundTrips);
  for (const Family& family : catalog.families()) {
    std::string anchor = lower_case(family.name);
    std::ranges::replace(anchor, ' ', '-');
    links.push_back(fmt::format("[{}](#{})", family.name, anchor));
    functions += fmt::format("\n## {}\n", family.name);
    std::string file;
    for (const Entry* entry : family.functions) {
      if (std::exchange(file, entry->definition.where.file) != entry->definition.where.file)
        functions += section(catalog, file);
      functions += function_row(*entry);
      trips += round_trip_row(*entry);
    }
  }
  return fmt::format("{}\nThe families are:\n{}.\n{}{}{}{}", kIntroduction, fmt::join(links, ",\n"),
                     functions, trips, space_table(catalog), unit_table());
}

}  // namespace hexcone::generate
