#include "cli/pipeline_proof.hpp"

#include "base/error.hpp"
#include "pipeline/filter/exports.hpp"
#include "pipeline/ops/reference.hpp"
#include "verify/conformance/chain.hpp"

namespace hexcone::cli {

conformance::Report verify_look(kernel::Gpu& gpu, const filter::Look& look,
                                std::vector<kernel::Variant> variants,
                                const conformance::RunOptions& options, const Progress& progress) {
  const auto kernel_of = [&](const conformance::Check& /*check*/, languages::Language language) {
    return look.chain.empty() && look.from != look.to ? route_snippet(look, language)
                                                      : filter_snippet(look, language);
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
  const conformance::Check check = conformance::chain_check(
      {kernel_of({}, languages::Language::Glsl).calls[0], links_of(lowered(look).ops), look.from,
       look.to, look.signal.low, look.signal.high, !has_lut});
  conformance::Report report = run_checks(gpu, {check}, kernel_of, variants, options, progress);
  report.not_run.insert(report.not_run.end(), left_out.begin(), left_out.end());
  return report;
}

}  // namespace hexcone::cli
