#include "tools/peers/races.hpp"

#include <fmt/format.h>

#include "lint/diagnosis/race.hpp"
#include "verify/bench/timing.hpp"

namespace hexcone::peers {
namespace {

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

Races::Races(kernel::Gpu& gpu, const Families& families, const std::vector<Form>& forms)
    : gpu_(gpu), families_(families) {
  race_round_trips(forms);
  race_edits();
  race_approximations();
}

void Races::add(std::vector<Row>& rows, const RaceFor& race_for, bool marks_losses) {
  bench::Race race = race_for(gpu_.usual());
  const std::size_t count = race.contenders.size();
  race.contenders.push_back(race.contenders.front());
  const std::vector<bench::Timing> times =
      bench::time_races(gpu_, {race}, {.rounds = 21, .colours = {"noise"}}).rows;
  noise_ = std::max({noise_, std::abs(times[count].latency.ratio.median - 1),
                     std::abs(times[count].throughput.ratio.median - 1)});
  Families::Counts first(families_.columns().size());
  for (std::size_t i = 0; i < count; ++i) {
    const Families::Counts counts = families_.count(
        [&](const kernel::Variant& variant) { return race_for(variant).contenders[i].kernel; });
    if (i == 0 && marks_losses) first = counts;
    TableRow row{i == 0 ? race.job : "", race.contenders[i].name};
    append_counts(row, counts, first);
    rows.push_back(
        {row, {times[i].latency.ratio, times[i].throughput.ratio}, i == 0, marks_losses});
  }
}

std::vector<TableRow> Races::table_of(const std::vector<Row>& rows) const {
  std::vector<TableRow> table{
      families_.heading({"Job", "Form"}, {"Latency", "Throughput", "Spread"})};
  for (const Row& it : rows) {
    TableRow& row = table.emplace_back(it.counted);
    const double spread = std::max(it.ratios[0].spread, it.ratios[1].spread);
    for (const bench::Summary& ratio : it.ratios)
      row.push_back(in_bold(fmt::format("{:.2f}", ratio.median),
                            it.marks_losses && bench::is_a_win(ratio.median, spread, noise_)));
    row.push_back(it.is_first ? "" : fmt::format("{:.0f}%", 100 * spread));
  }
  return table;
}

void Races::race_round_trips(const std::vector<Form>& forms) {
  for (const Form& form : forms) {
    if (form.author != kOurName || !form.function->contract->round_trip) continue;
    const catalog::Entries trip = catalog::Catalog::built_in().round_trip_of(*form.function);
    add(round_trips_,
        [&](const kernel::Variant& variant) { return round_trip_race(forms, trip, variant); });
  }
}

void Races::race_edits() {
  std::vector<bench::Race> races = bench::edit_races();
  for (bench::Race race : bench::prepared_races()) {
    race.contenders[0].name = kOurName;
    race.contenders[1].name = in_code(race.contenders[1].name);
    races.push_back(race);
  }
  for (bench::Race& race : races) {
    race.job = in_code(race.job);
    add(edits_, [&](const kernel::Variant&) { return race; });
  }
}

void Races::race_approximations() {
  const catalog::Catalog& library = catalog::Catalog::built_in();
  for (const catalog::Entry* exact : library.functions()) {
    // A race feeds a function its own result.
    if (exact->definition.parameters.size() != 1) continue;
    bench::Race race{"", {}, {}};
    for (const catalog::Entry* it : library.functions()) {
      if (it != exact && it->meaning().approximates != exact->name()) continue;
      race.contenders.insert(it == exact ? race.contenders.begin() : race.contenders.end(),
                             {in_code(it->short_name()),
                              kernel::library_kernel(library, {it}, languages::Language::Glsl)});
    }
    if (race.contenders.size() > 1)
      add(
          approximations_, [&](const kernel::Variant&) { return race; }, false);
  }
}

std::vector<TableRow> Races::approximations() const {
  std::vector<TableRow> table = table_of(approximations_);
  for (TableRow& row : table) row.erase(row.begin());
  table[0][0] = "Function";
  return table;
}

}  // namespace hexcone::peers
