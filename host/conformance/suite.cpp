#include "conformance/suite.hpp"

#include "conformance/plots.hpp"
#include "support/error.hpp"

namespace hexcone::conformance {
namespace {

std::size_t batch_count(const Check& check, bool full) {
  return 1 + (full ? check.method.exhaustive.batches : 0);
}

Plots plots_of(Runner& runner, const Check& check, Precision precision) {
  const Survey greys = survey_greys(runner, check, precision, Plots::kSide);
  return {survey_slice(runner, check, precision, Plots::kSide, 0.5).errors,
          {greys.results.begin(), greys.results.end()},
          greys.errors};
}

}  // namespace

Row run_check(Gpu& gpu, const Check& check, const Kernel& kernel, const Variant& variant,
              const RunOptions& options, const Progress& progress) {
  Row row{kernel.calls.front(),
          check.is_round_trip() ? kernel.calls.back() : "",
          check.signature(),
          variant,
          check.bound(variant.precision).value(),
          {}};
  Runner runner(gpu, kernel, variant);
  Judge judge(check, variant.precision);
  const std::size_t batches = batch_count(check, options.full);
  for (std::size_t i = 0; i < batches; ++i) {
    progress(static_cast<double>(i) / static_cast<double>(batches), row.title());
    const Inputs inputs =
        admit(check, variant.precision,
              i == 0 ? check.method.inputs() : check.method.exhaustive.batch(i - 1));
    const Column results = runner.run(inputs);
    judge.add(inputs, results);
    if (i != 0) continue;
    if (options.observe) options.observe(inputs, results);
    if (variant.precision == Precision::Mediump) {
      const Variant highp{variant.dialect, Precision::Highp, variant.in_vertex_stage};
      row.ran_in_fp32 = same_in_fp32(results, Runner(gpu, kernel, highp).run(inputs));
    }
  }
  if (options.with_plots) row.plots = plots_of(runner, check, variant.precision);
  row.verdict = judge.verdict();
  return row;
}

Report verify(Gpu& gpu, const catalog::Catalog& catalog, const catalog::Entries& functions,
              const std::vector<Variant>& variants, const RunOptions& options,
              const Progress& progress) {
  const bool full = options.full;
  const std::vector<Check> checks = make_checks(catalog, functions);
  Report report{gpu.use(variants.at(0).dialect.api).device(), full, {}};
  double total = 0;
  for (const Check& check : checks) {
    total += static_cast<double>(batch_count(check, full) * variants.size());
  }
  double done = 0;
  for (const Check& check : checks) {
    const auto share = static_cast<double>(batch_count(check, full));
    const Progress overall = [&](double part, std::string_view step) {
      progress((done + part * share) / total, step);
    };
    for (const Variant& variant : variants) {
      if (!check.bound(variant.precision)) {
        report.unpromised.insert(title_of(check.calls[0]->name(), check.is_round_trip()));
        done += share;
        continue;
      }
      const Kernel kernel = library_kernel(catalog, check.calls, variant.dialect.language);
      try {
        report.rows.push_back(run_check(gpu, check, kernel, variant, options, overall));
      } catch (const InputError& error) {
        const catalog::Location& where = check.calls[0]->definition.where;
        throw InputError("{}:{}: as {}, {}\nThose are lines of the snippet of {}.", where.file,
                         where.line, variant.dialect.name, error.what(), kernel.calls[0]);
      }
      done += share;
    }
  }
  if (report.rows.empty()) {
    throw InputError("there is nothing to run: these contracts promise nothing at mediump");
  }
  return report;
}

}  // namespace hexcone::conformance
