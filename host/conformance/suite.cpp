#include "conformance/suite.hpp"

#include <deque>
#include <mutex>

#include "conformance/plots.hpp"
#include "kernel/parallel.hpp"
#include "support/error.hpp"

namespace hexcone::conformance {
namespace {

std::size_t batch_count(const Check& check, bool full) {
  return 1 + (full ? check.method.exhaustive.batches : 0);
}

Plots plots_of(Runner& runner, const Check& check, Precision precision) {
  const Survey greys = survey_greys(runner, check, precision, Plots::kSide);
  const Method& method = check.method;
  Plots plots{.slice_errors = survey_slice(runner, check, precision, Plots::kSide, 0.5).errors,
              .grey_results = {greys.results.begin(), greys.results.end()},
              .grey_errors = greys.errors,
              .result_names = method.result_names};
  for (const std::string& name : method.input_names) {
    const auto i = static_cast<int>(plots.axes.size());
    plots.axes.push_back({.name = name, .low = method.usual_low[i], .high = method.usual_high[i]});
  }
  return plots;
}

// A check in one variant, compiled and being judged.
struct Lane {
  Lane(Gpu& gpu, const Check& check, Kernel code, const Variant& variant)
      : kernel(std::move(code)),
        runner(gpu, kernel, variant),
        judge(check, variant.precision),
        row{.function = kernel.calls.front(),
            .inverse = check.is_round_trip() ? kernel.calls.back() : "",
            .signature = check.signature(),
            .variant = variant,
            .bound = check.bound(variant.precision).value(),
            .verdict = {},
            .family = check.calls.front()->topic()} {}

  Kernel kernel;
  Runner runner;
  Judge judge;
  Row row;
};

using Lanes = std::deque<Lane>;

Column run_at_highp(Gpu& gpu, Lanes& lanes, const Lane& mediump, const Inputs& inputs) {
  const Variant& variant = mediump.row.variant;
  for (Lane& lane : lanes) {
    const Variant& other = lane.row.variant;
    if (other.precision == Precision::Highp && other.language() == variant.language())
      return lane.runner.run(inputs);
  }
  return Runner(gpu, mediump.kernel, {variant.dialect, Precision::Highp, variant.in_vertex_stage})
      .run(inputs);
}

// The lanes of one precision share the inputs and the reference's results, which take most of the
// time.
void run_batch(Gpu& gpu, const Check& check, Lanes& lanes, std::size_t batch,
               const Observer& observe) {
  const Inputs all = batch == 0 ? check.method.inputs() : check.method.exhaustive.batch(batch - 1);
  for (const Precision precision : {Precision::Highp, Precision::Mediump}) {
    const auto is_wanted = [&](const Lane& lane) {
      return lane.row.variant.precision == precision;
    };
    if (std::ranges::none_of(lanes, is_wanted)) continue;
    const Inputs inputs = admit(check, precision, all);
    const std::vector<Expectation> expected = expectations(check, precision, inputs);
    for (Lane& lane : lanes) {
      if (!is_wanted(lane)) continue;
      const Column results = lane.runner.run(inputs);
      lane.judge.add(inputs, expected, results);
      if (batch != 0) continue;
      if (observe) observe(inputs, results);
      if (precision == Precision::Mediump && !lane.row.variant.model)
        lane.row.ran_in_fp32 = same_in_fp32(results, run_at_highp(gpu, lanes, lane, inputs));
    }
  }
}

std::vector<Row> run_lanes(Gpu& gpu, const Check& check, Lanes& lanes, const RunOptions& options,
                           const std::function<void()>& after_batch) {
  if (lanes.empty()) return {};
  for (std::size_t batch = 0; batch < batch_count(check, options.full); ++batch) {
    run_batch(gpu, check, lanes, batch, options.observe);
    after_batch();
  }
  std::vector<Row> rows;
  for (Lane& lane : lanes) {
    if (options.with_plots)
      lane.row.plots = plots_of(lane.runner, check, lane.row.variant.precision);
    lane.row.verdict = lane.judge.verdict();
    rows.push_back(lane.row);
  }
  return rows;
}

Lanes library_lanes(Gpu& gpu, const catalog::Catalog& catalog, const Check& check,
                    const std::vector<Variant>& variants) {
  Lanes lanes;
  for (const Variant& variant : variants) {
    if (!check.bound(variant.precision)) continue;
    try {
      lanes.emplace_back(gpu, check, library_kernel(catalog, check.calls, variant.dialect.language),
                         variant);
    } catch (const InputError& error) {
      const catalog::Location& where = check.calls[0]->definition.where;
      throw InputError("{}:{}: as {}, {}\nThose are lines of the snippet of {}.", where.file,
                       where.line, variant.dialect.name, error.what(), check.calls[0]->name());
    }
  }
  return lanes;
}

}  // namespace

Row run_check(Gpu& gpu, const Check& check, const Kernel& kernel, const Variant& variant,
              const RunOptions& options) {
  Lanes lanes;
  lanes.emplace_back(gpu, check, kernel, variant);
  return run_lanes(gpu, check, lanes, options, [] {}).front();
}

Report verify(Gpu& gpu, const catalog::Catalog& catalog, const catalog::Entries& functions,
              const std::vector<Variant>& variants, const RunOptions& options,
              const Progress& progress) {
  const std::vector<Check> checks = make_checks(catalog, functions);
  Report report{gpu.device(variants.at(0)), options.full, {}};
  for (const Variant& variant : variants) gpu.device(variant);
  double total = 0;
  for (const Check& check : checks) {
    total += static_cast<double>(batch_count(check, options.full));
    if (std::ranges::any_of(variants,
                            [&](const Variant& it) { return !check.bound(it.precision); }))
      report.unpromised.insert(title_of(check.calls[0]->name(), check.is_round_trip()));
  }

  std::mutex mutex;
  double done = 0;
  std::vector<std::vector<Row>> rows(checks.size());
  kernel::for_each_job(gpu, checks.size(), [&](Gpu& own, std::size_t job) {
    const Check& check = checks[job];
    Lanes lanes = library_lanes(own, catalog, check, variants);
    rows[job] = run_lanes(own, check, lanes, options, [&] {
      const std::scoped_lock lock(mutex);
      progress(++done / total, title_of(check.calls[0]->name(), check.is_round_trip()));
    });
  });
  for (const std::vector<Row>& some : rows)
    report.rows.insert(report.rows.end(), some.begin(), some.end());
  if (report.rows.empty()) {
    throw InputError("there is nothing to run: these contracts promise nothing at mediump");
  }
  return report;
}

}  // namespace hexcone::conformance
