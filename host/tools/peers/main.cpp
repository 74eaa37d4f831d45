#include <fmt/format.h>

#include <cstdio>

#include "bench/timing.hpp"
#include "foreign/race.hpp"
#include "foreign/review.hpp"
#include "support/error.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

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
    {"lygia", "rgb_to_hsv", "rgb2hsv", "hsv2rgb"},
    {"lygia", "rgb_to_hsl", "rgb2hsl", "hsl2rgb"},
    {"lygia", "rgb_to_hcy", "rgb2hcy", "hcy2rgb"},
    {"lygia", "rgb_to_hcv", "rgb2hcv", ""},
    {"lygia", "srgb_to_linear", "srgb2rgb", "rgb2srgb"},
    {"three", "srgb_to_linear", "sRGBTransferEOTF", "sRGBTransferOETF"},
    {"lygia", "linear_to_oklab", "rgb2oklab", "oklab2rgb"},
    // Its way back takes XYZ from 0 to 100, so the two are no pair.
    {"lygia", "linear_to_xyz", "rgb2xyz", ""},
};

foreign::Shader peer_shader(const std::filesystem::path& modules, const Pair& pair) {
  if (pair.peer == "three") {
    return foreign::Shader(foreign::read_source(
        {modules / "three/src/renderers/shaders/ShaderChunk/colorspace_pars_fragment.glsl.js"}));
  }
  std::string text;
  for (const std::string& name : split(pair.there + " " + pair.back, " ")) {
    text += fmt::format("#include \"lygia/color/space/{}.glsl\"\n", name);
  }
  return foreign::Shader(foreign::read_source({pair.peer, "glsl", {modules.string()}}, text));
}

// Its worst finite error on the unit range, its NaNs there at each precision, and its slots.
std::vector<std::string> measure(Gpu& gpu, foreign::Shader& shader, const std::string& function,
                                 const catalog::Entry& conversion) {
  foreign::ReviewOptions options{function, conversion.name()};
  options.unit_range = true;
  const Report report = review(gpu, shader, options);
  std::vector<std::string> cells{short_scientific(report.rows[0].verdict.worst_finite_error), "",
                                 "-"};
  for (std::size_t i = 0; i < report.rows.size(); ++i) {
    cells[1 + i] = std::to_string(report.rows[i].verdict.not_finite);
  }
  cells.push_back(report.appraisal->cost ? std::to_string(report.appraisal->cost->slots) : "-");
  return cells;
}

std::string compare(const std::filesystem::path& modules) {
  const catalog::Catalog& library = catalog::Catalog::built_in();
  foreign::Shader ours(
      foreign::read_source({"hexcone.glsl"}, write_library(library, languages::Language::Glsl)));
  Gpu gpu;
  std::vector<TableRow> table{
      {"conversion", "peer", "error", "NaN, highp", "NaN, mediump", "slots", "round trip time"}};
  for (const Pair& pair : kPairs) {
    foreign::Shader theirs = peer_shader(modules, pair);
    const auto add = [&](const std::string& function, const catalog::Entry& conversion,
                         const std::string& time) {
      const std::vector<std::string> left = measure(gpu, theirs, function, conversion);
      const std::vector<std::string> right = measure(gpu, ours, conversion.name(), conversion);
      table.push_back({conversion.short_name(), pair.peer});
      for (std::size_t i = 0; i < left.size(); ++i)
        table.back().push_back(left[i] + " : " + right[i]);
      table.back().push_back(time);
    };
    const bench::Race race = race_with_library(theirs, {pair.there, pair.back, pair.conversion});
    const bench::Timing time = bench::time_races(gpu, {race}, {15}).rows.at(1);
    const catalog::Entry& there = library.function(pair.conversion);
    add(pair.there, there, fmt::format("{:.2f} : 1", time.ratio));
    if (!pair.back.empty())
      add(pair.back, library.function(there.contract->round_trip->inverse), "");
  }
  return fmt::format(R"(Renderer: {}

{}
Each cell is theirs : ours, on inputs in [0, 1]. The error is the worst finite one at highp. Slots
are RDNA2 instructions, a count. Times are on noise; where a peer has no way back, ours is used.
)",
                     describe(gpu.use(gl::Api::Desktop).device()), format_table(table));
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 2) throw InputError("usage: hexcone-peers NODE_MODULES_FOLDER");
  fmt::print("{}", compare(argv[1]));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "hexcone-peers: %s\n", error.what());
  return 2;
}
