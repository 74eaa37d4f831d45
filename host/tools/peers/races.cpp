#include "tools/peers/races.hpp"

#include <fmt/format.h>

#include "lint/diagnosis/race.hpp"
#include "verify/bench/timing.hpp"

namespace hexcone::peers {
namespace {

using RaceFor = std::function<bench::Race(const kernel::Variant&)>;

std::vector<TableRow> race_heading(const Families& families) {
  return {families.heading({"Job", "Form"}, {"Latency", "Throughput", "Spread"})};
}

// With `marks_losses`, what beats the first contender is in bold.
void add_race(std::vector<TableRow>& table, kernel::Gpu& gpu, const Families& families,
              const RaceFor& race_for, bool marks_losses = true) {
  const bench::Race race = race_for(gpu.usual());
  const std::vector<bench::Timing> times =
      bench::time_races(gpu, {race}, {.rounds = 21, .colours = {"noise"}}).rows;
  Families::Counts first(families.columns().size());
  for (std::size_t i = 0; i < race.contenders.size(); ++i) {
    const Families::Counts counts = families.count(
        [&](const kernel::Variant& variant) { return race_for(variant).contenders[i].kernel; });
    if (i == 0 && marks_losses) first = counts;
    TableRow row{i == 0 ? race.job : "", race.contenders[i].name};
    append_counts(row, counts, first);
    const std::array ratios{times[i].latency.ratio, times[i].throughput.ratio};
    const double spread = std::max(ratios[0].spread, ratios[1].spread);
    for (const bench::Summary& it : ratios) {
      const bool is_faster = marks_losses && it.median * (1 + spread) < 1;
      row.push_back(in_bold(fmt::format("{:.2f}", it.median), is_faster));
    }
    row.push_back(i == 0 ? "" : fmt::format("{:.0f}%", 100 * spread));
    table.push_back(row);
  }
}

bench::Race round_trip_race(const std::vector<Form>& forms, const catalog::Entries& trip,
                            const kernel::Variant& variant) {
  bench::Race race{in_code(trip[0]->short_name()) + ", " + in_code(trip[1]->short_name()), {}, {}};
  for (const Form& form : forms) {
    if (form.function != trip[0] || form.author == kOurName) continue;
    const Form* back = sibling(forms, form, *trip[1]);
    const bench::Race pair = diagnosis::race_with_library(
        *form.shader, {form.name(), back ? back->name() : "", trip[0]->name()}, variant);
    if (race.contenders.empty()) race.contenders.push_back(pair.contenders[0]);
    race.contenders.push_back({form.author, pair.contenders[1].kernel});
  }
  return race;
}

}  // namespace

std::vector<TableRow> race_round_trips(kernel::Gpu& gpu, const Families& families,
                                       const std::vector<Form>& forms) {
  std::vector<TableRow> table = race_heading(families);
  for (const Form& form : forms) {
    if (form.author != kOurName || !form.function->contract->round_trip) continue;
    const catalog::Entries trip = catalog::Catalog::built_in().round_trip_of(*form.function);
    add_race(table, gpu, families,
             [&](const kernel::Variant& variant) { return round_trip_race(forms, trip, variant); });
  }
  return table;
}

std::vector<TableRow> race_edits(kernel::Gpu& gpu, const Families& families) {
  std::vector<TableRow> table = race_heading(families);
  std::vector<bench::Race> races = bench::edit_races();
  for (bench::Race race : bench::prepared_races()) {
    race.contenders[0].name = kOurName;
    race.contenders[1].name = in_code(race.contenders[1].name);
    races.push_back(race);
  }
  for (bench::Race& race : races) {
    race.job = in_code(race.job);
    add_race(table, gpu, families, [&](const kernel::Variant&) { return race; });
  }
  return table;
}

std::vector<TableRow> race_approximations(kernel::Gpu& gpu, const Families& families) {
  const catalog::Catalog& library = catalog::Catalog::built_in();
  std::vector<TableRow> table = race_heading(families);
  for (const catalog::Entry* exact : library.functions()) {
    bench::Race race{"", {}, {}};
    for (const catalog::Entry* it : library.functions()) {
      if (it != exact && it->meaning().approximates != exact->name()) continue;
      race.contenders.insert(it == exact ? race.contenders.begin() : race.contenders.end(),
                             {in_code(it->short_name()),
                              kernel::library_kernel(library, {it}, languages::Language::Glsl)});
    }
    if (race.contenders.size() > 1)
      add_race(
          table, gpu, families, [&](const kernel::Variant&) { return race; }, false);
  }
  for (TableRow& row : table) row.erase(row.begin());
  table[0][0] = "Function";
  return table;
}

}  // namespace hexcone::peers
