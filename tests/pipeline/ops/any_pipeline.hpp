#pragma once

#include <gtest/gtest.h>

#include "base/random.hpp"
#include "pipeline/filter/examples.hpp"
#include "pipeline/filter/look.hpp"
#include "pipeline/filter/text.hpp"
#include "pipeline/ops/accuracy.hpp"
#include "pipeline/ops/builder.hpp"
#include "pipeline/ops/reference.hpp"
#include "run/kernel/runner.hpp"
#include "verify/conformance/chain.hpp"

namespace hexcone::tests {

// Seeded spaces, colours and looks.
class AnyPipeline : public testing::Test {
 protected:
  AnyPipeline() {
    for (const char* text : {"pq:p3", "gamma2.6:0.68,0.32,0.265,0.69,0.15,0.06,0.314,0.351",
                             "ycbcr2020-limited:pq", "hsv:a98-rgb"})
      spaces.push_back(&catalog::parse_space(text));
  }

  const catalog::Space& any_space() { return *spaces[random.below(spaces.size())]; }
  const catalog::Space& any_rgb() {
    const catalog::Space& space = any_space();
    return space.is_rgb() ? space : any_rgb();
  }
  catalog::Levels any_levels() { return {random.between(80, 300), random.between(600, 4000)}; }
  // Every space holds it.
  catalog::Value any_srgb() {
    return catalog::Value{random.between(0.1, 0.9), random.between(0.1, 0.9),
                          random.between(0.1, 0.9), 0};
  }

  filter::Look any_look() {
    filter::Look look{.from = &any_rgb(), .to = &any_rgb(), .levels = any_levels()};
    look.signal = ops::usual_signal(*look.from);
    for (std::size_t count = random.below(4); count > 0; --count) {
      const auto index = static_cast<std::ptrdiff_t>(random.below(filter::known_steps().size()));
      for (const filter::Step& it :
           example_chain(std::next(filter::known_steps().begin(), index)->second))
        look.chain.push_back(it);
    }
    if (random.below(2) == 0) look.chain.push_back(filter::known_steps().at("tonemap-agx"));
    return look;
  }

  static catalog::Value along(const catalog::Space& from, const catalog::Space& to,
                              const catalog::Levels& levels, catalog::Value colour) {
    return ops::evaluate(links_of(ops::route(from, to, {}, levels).ops), colour);
  }

  static std::string text_of(const filter::Look& look) {
    return fmt::format("--from {} --to {} --filter '{}' --white {} --peak {}", look.from->name,
                       look.to->name, filter::filter_text(look.chain), look.levels.white,
                       look.levels.peak);
  }

  static conformance::Check check_of(const filter::Look& look) {
    const ops::Pipeline pipeline = lowered(look);
    const ops::Interval signal = tried_signal(pipeline);
    return conformance::chain_check({"hx_filter", links_of(pipeline.ops), look.from, look.to,
                                     signal.low, signal.high, true, look.bits,
                                     changes_alpha(pipeline.ops)});
  }

  std::vector<const catalog::Space*> spaces = catalog::Spaces::built_in().continuous();
  Random random{28};
  kernel::Gpu gpu;
};

}  // namespace hexcone::tests
