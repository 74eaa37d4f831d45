#include "cli/pipeline_proof.hpp"

#include "base/error.hpp"
#include "pipeline/filter/exports.hpp"
#include "pipeline/ops/accuracy.hpp"
#include "pipeline/ops/reference.hpp"
#include "pipeline/ops/shader.hpp"
#include "verify/conformance/chain.hpp"

namespace hexcone::cli {

conformance::Report verify_look(kernel::Gpu& gpu, const filter::Look& look,
                                std::vector<kernel::Variant> variants,
                                const conformance::RunOptions& options, const Progress& progress) {
  // At mediump it is the form that --half gives, whose functions all work in 16 bits.
  const ops::Pipeline pipeline = lowered(look);
  const std::string name = look_snippet(look).calls[0];
  const auto kernel_of = [&](const conformance::Check& /*check*/, const kernel::Variant& variant) {
    if (variant.precision == kernel::Precision::Highp)
      return look_snippet(look, variant.dialect.language);
    return snippet_of(compile(pipeline, {}, ops::Aim::Halves).pipeline,
                      {name, "", variant.dialect.language});
  };
  const bool has_lut = !files_of(look.chain).empty();
  std::vector<std::string> left_out;
  std::erase_if(variants, [&](const kernel::Variant& it) {
    if (!has_lut || (!it.model && it.dialect.name == kernel::glsl_of(it.dialect.api).name))
      return false;
    left_out.push_back(fmt::format("{}, since only GLSL 3.30 and ES 3.00 run with a LUT's texture",
                                   it.language()));
    return true;
  });
  if (variants.empty())
    throw InputError(
        "a look with lut() reads a texture, so it is verified on a device, in glsl-330 or "
        "glsl-es-300.");
  const ops::Interval signal = tried_signal(pipeline);
  const conformance::Check check =
      conformance::chain_check({name, links_of(pipeline.ops), look.from, look.to, signal.low,
                                signal.high, !has_lut, look.bits, changes_alpha(pipeline.ops)});
  conformance::Report report = run_checks(gpu, {check}, kernel_of, variants, options, progress);
  report.not_run.insert(report.not_run.end(), left_out.begin(), left_out.end());
  return report;
}

kernel::Kernel kernel_without_textures(const filter::Look& look) {
  if (!files_of(look.chain).empty())
    throw InputError(
        "lut() reads a texture, which is not counted or timed. Leave it out to see what the rest "
        "costs.");
  return look_snippet(look);
}

bench::Race race_of(const filter::Look& look) {
  for (const catalog::Space* space : {look.from, look.to})
    require_continuous(*space, "a timed colour");
  const kernel::Kernel ours = kernel_without_textures(look);
  bench::Race race{ours.calls[0], {{"hexcone", ours}}, {}};
  filter::Look exact = look;
  exact.bits.reset();
  if (look.bits) race.contenders.push_back({"without --bits", look_snippet(exact)});
  race.contenders.push_back({"not optimised", ops::snippet_of(lowered(exact), {"hx_steps"})});
  return race;
}

}  // namespace hexcone::cli
