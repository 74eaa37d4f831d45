#include "verify/bench/contenders.hpp"

#include <algorithm>

#include "base/embedded.hpp"
#include "library/pairings/pairings.hpp"

namespace hexcone::bench {
namespace {

Race round_trip(const std::string& job, const std::string& there, const std::string& back,
                const std::string& suffix = "") {
  const catalog::Catalog& library = catalog::Catalog::built_in();
  const catalog::Entries calls = library.functions({there + suffix, back + suffix});
  const kernel::Kernel ours = kernel::library_kernel(library, calls, languages::Language::Glsl);
  const kernel::Kernel textbook{text_of(embedded::bench_shaders(), "textbook.glsl"),
                                {"textbook_" + there, "textbook_" + back},
                                ours.signature};
  return {job,
          {{"hexcone", ours}, {"textbook", textbook}},
          pairings::along(calls),
          there + suffix == "srgb_to_linear"};
}

}  // namespace

std::vector<Race> library_races() {
  return {round_trip("HSV", "rgb_to_hsv", "hsv_to_rgb"),
          round_trip("HCV", "rgb_to_hcv", "hcv_to_rgb"),
          round_trip("HSL", "rgb_to_hsl", "hsl_to_rgb"),
          round_trip("HCY", "rgb_to_hcy", "hcy_to_rgb"),
          round_trip("sRGB", "srgb_to_linear", "linear_to_srgb"),
          round_trip("sRGB fast", "srgb_to_linear", "linear_to_srgb", "_fast")};
}

std::vector<Race> edit_races() {
  const catalog::Catalog& library = catalog::Catalog::built_in();
  const std::string trips = text_of(embedded::bench_shaders(), "round_trips.glsl");
  const std::string source = write_library(library, languages::Language::Glsl) + trips;
  std::vector<Race> races;
  for (const catalog::Entry* edit : library.functions()) {
    const std::string trip = "trip_" + edit->short_name();
    if (trips.find(trip + "(") == std::string::npos) continue;
    const kernel::Kernel fused = kernel::library_kernel(library, {edit}, languages::Language::Glsl);
    races.push_back({edit->short_name(),
                     {{"hexcone", fused}, {"round trip", {source, {trip}, fused.signature}}},
                     {}});
  }
  return races;
}

std::vector<Race> prepared_races() {
  const catalog::Catalog& library = catalog::Catalog::built_in();
  const auto contender = [&](const std::string& name) {
    return Contender{name, kernel::library_kernel(library, library.functions({name}),
                                                  languages::Language::Glsl)};
  };
  return {{"hsv_turn_hue", {contender("hsv_turn_hue"), contender("hsv_shift_hue")}, {}},
          {"css_turn_hue", {contender("css_turn_hue"), contender("css_hue_rotate")}, {}}};
}

std::optional<Race> race_of(const catalog::Entry& function) {
  for (const std::vector<Race>& races : {edit_races(), prepared_races()}) {
    const auto found = std::ranges::find(races, function.short_name(), &Race::job);
    if (found != races.end()) return *found;
  }
  for (const Race& race : library_races()) {
    if (std::ranges::count(race.contenders[0].kernel.calls, function.name()) != 0) return race;
  }
  const catalog::Catalog& library = catalog::Catalog::built_in();
  const catalog::Entries trip = library.round_trip_of(function);
  if (trip.size() == 1) return std::nullopt;
  return Race{function.short_name(),
              {{"hexcone", kernel::library_kernel(library, trip, languages::Language::Glsl)}},
              {}};
}

}  // namespace hexcone::bench
