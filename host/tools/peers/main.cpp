#include <fmt/format.h>

#include <cstdio>

#include "bench/timing.hpp"
#include "foreign/race.hpp"
#include "foreign/review.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "tools/manual/tables.hpp"

// Measures other libraries' functions beside ours, as `check` would. They are only read from the
// folder that npm put them in: nothing of them is in the project.
namespace {

using namespace hexcone;
using namespace conformance;
using namespace kernel;

struct Pair {
  std::string peer;
  std::string conversion;
  std::string there;
  std::string back;
};

const std::vector<Pair> kPairs{
    {"LYGIA", "rgb_to_hsv", "rgb2hsv", "hsv2rgb"},
    {"LYGIA", "rgb_to_hsl", "rgb2hsl", "hsl2rgb"},
    {"LYGIA", "rgb_to_hcy", "rgb2hcy", "hcy2rgb"},
    {"LYGIA", "rgb_to_hcv", "rgb2hcv", ""},
    {"LYGIA", "srgb_to_linear", "srgb2rgb", "rgb2srgb"},
    {"three.js", "srgb_to_linear", "sRGBTransferEOTF", "sRGBTransferOETF"},
    {"LYGIA", "linear_to_oklab", "rgb2oklab", "oklab2rgb"},
    // Its way back takes XYZ from 0 to 100, so the two are no pair.
    {"LYGIA", "linear_to_xyz", "rgb2xyz", ""},
};

foreign::Shader peer_shader(const std::filesystem::path& modules, const Pair& pair) {
  if (pair.peer == "three.js") {
    return foreign::Shader(foreign::read_source(
        {modules / "three/src/renderers/shaders/ShaderChunk/colorspace_pars_fragment.glsl.js"}));
  }
  std::string text;
  for (const std::string& name : split(pair.there + " " + pair.back, " ")) {
    text += fmt::format("#include \"lygia/color/space/{}.glsl\"\n", name);
  }
  return foreign::Shader(foreign::read_source({pair.peer, "glsl", {modules.string()}}, text));
}

// On the unit range.
struct Figures {
  std::string error;                         // the worst finite one, at highp
  std::array<std::string, 2> nans{"", "-"};  // at highp and at mediump
  std::string slots{};
};

Figures measure(Gpu& gpu, foreign::Shader& shader, const std::string& function,
                const catalog::Entry& conversion) {
  foreign::ReviewOptions options{function, conversion.name()};
  options.unit_range = true;
  const Report report = review(gpu, shader, options);
  Figures figures{short_scientific(report.rows[0].verdict.worst_finite_error)};
  for (std::size_t i = 0; i < report.rows.size(); ++i)
    figures.nans.at(i) = std::to_string(report.rows[i].verdict.not_finite);
  figures.slots = report.appraisal->cost ? std::to_string(report.appraisal->cost->slots) : "-";
  return figures;
}

struct Comparison {
  std::vector<TableRow> costs{
      {"Function", "Peer", "Our slots", "Its slots", "Its round trip's time, over ours"}};
  std::vector<TableRow> errors{{"Function", "Peer", "Our error", "Its error", "Our NaNs, highp",
                                "Its NaNs, highp", "Our NaNs, mediump", "Its NaNs, mediump"}};
};

std::string compare(const std::filesystem::path& modules) {
  const catalog::Catalog& library = catalog::Catalog::built_in();
  foreign::Shader ours(
      foreign::read_source({"hexcone.glsl"}, write_library(library, languages::Language::Glsl)));
  Gpu gpu;
  Comparison tables;
  for (const Pair& pair : kPairs) {
    foreign::Shader theirs = peer_shader(modules, pair);
    const auto add = [&](const std::string& function, const catalog::Entry& conversion,
                         const std::string& time) {
      const Figures its = measure(gpu, theirs, function, conversion);
      const Figures our = measure(gpu, ours, conversion.name(), conversion);
      const std::string name = "`" + conversion.short_name() + "`";
      tables.costs.push_back({name, pair.peer, our.slots, its.slots, time});
      tables.errors.push_back({name, pair.peer, our.error, its.error, our.nans[0], its.nans[0],
                               our.nans[1], its.nans[1]});
    };
    const bench::Race race = race_with_library(theirs, {pair.there, pair.back, pair.conversion});
    const bench::Timing time = bench::time_races(gpu, {race}, {15}).rows.at(1);
    const catalog::Entry& there = library.function(pair.conversion);
    add(pair.there, there, fmt::format("{:.2f}", time.latency.ratio.median));
    if (!pair.back.empty()) add(pair.back, *library.round_trip_of(there).back(), "");
  }
  return fmt::format("{}\n{}\nOne run on {}: {}.\n", manual::markdown_table(tables.costs),
                     manual::markdown_table(tables.errors), manual::machine(),
                     describe(gpu.device(gpu.usual())));
}

}  // namespace

int main(int argc, char** argv) try {
  const bool publishes = argc == 3 && std::string_view(argv[2]) == "--publish";
  if (argc != 2 && !publishes) throw InputError("usage: hexcone-peers PROJECT_FOLDER [--publish]");
  const std::filesystem::path project = argv[1];
  const std::string tables = compare(project / "build/peers/node_modules");
  fmt::print("{}", tables);
  if (publishes) publish(project, manual::kPeers, tables);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "hexcone-peers: %s\n", error.what());
  return 2;
}
