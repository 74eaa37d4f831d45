#include "verify/conformance/suite.hpp"

#include <deque>
#include <mutex>

#include "base/error.hpp"
#include "run/kernel/parallel.hpp"
#include "verify/conformance/plots.hpp"
#include "verify/conformance/search.hpp"

namespace hexcone::conformance {
namespace {

std::size_t rounds_of(const RunOptions& options) {
  constexpr std::size_t kFullRounds = 40;
  return options.search_rounds.value_or(options.full ? kFullRounds : 1);
}

std::size_t exhaustive_batches(const Check& check, const RunOptions& options) {
  return options.full ? check.method.exhaustive.batches : 0;
}

Plots plots_of(Runner& runner, const Check& check, Precision precision) {
  const ErrorMap greys = error_map_of_greys(runner, check, precision, Plots::kSide);
  const Method& method = check.method;
  Plots plots{
      .slice_errors = error_map_of_slice(runner, check, precision, Plots::kSide, 0.5).errors,
      .grey_results = greys.results,
      .grey_errors = greys.errors,
      .result_names = method.result_names};
  for (const std::string& name : method.input_names) {
    const auto i = static_cast<int>(plots.axes.size());
    plots.axes.push_back(
        {.name = name, .low = method.usual[0].low[i], .high = method.usual[0].high[i]});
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
            .family = check.calls.empty() ? "Pipeline" : check.calls.front()->family} {}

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
  return Runner(gpu, mediump.kernel, {variant.dialect, Precision::Highp, variant.stage})
      .run(inputs);
}

using Seen = std::function<void(Lane&, const Column& results)>;

// The lanes of one precision share the reference's results, which take most of the time. This gives
// each row's worst error in any of them, as a share of its bound.
std::vector<double> run_batch(const Check& check, Lanes& lanes, Precision precision,
                              const Inputs& inputs, const Seen& seen = {}) {
  const std::vector<Expectation> expected = expectations(check, precision, inputs);
  std::vector<double> worst(expected.size());
  for (Lane& lane : lanes) {
    if (lane.row.variant.precision != precision) continue;
    const Column results = lane.runner.run(inputs);
    std::ranges::transform(lane.judge.add(inputs, expected, results), worst, worst.begin(),
                           [](double a, double b) { return std::max(a, b); });
    if (seen) seen(lane, results);
  }
  return worst;
}

void run_precision(Gpu& gpu, const Check& check, Lanes& lanes, Precision precision,
                   const RunOptions& options, const std::function<void()>& after_batch) {
  const Inputs usual = admit(check, precision, check.method.inputs());
  Search search(check, precision, usual, lanes[0].kernel.source, options.seed);
  search.learn(
      usual, run_batch(check, lanes, precision, usual, [&](Lane& lane, const Column& results) {
        if (options.observe) options.observe(usual, results);
        if (precision == Precision::Mediump && !lane.row.variant.model)
          lane.row.ran_in_fp32 = same_in_fp32(results, run_at_highp(gpu, lanes, lane, usual));
      }));
  for (const Inputs& ramp : grey_ramps(check)) {
    for (Lane& lane : lanes) {
      if (lane.row.variant.precision == precision) lane.judge.add_ramp(ramp, lane.runner.run(ramp));
    }
  }
  after_batch();
  for (std::size_t batch = 0; batch < exhaustive_batches(check, options); ++batch) {
    const Inputs inputs = admit(check, precision, check.method.exhaustive.batch(batch));
    search.learn(inputs, run_batch(check, lanes, precision, inputs));
    after_batch();
  }
  for (std::size_t round = 0; round < rounds_of(options); ++round) {
    for (std::size_t step = 0; step < Search::kStepsInRound; ++step) {
      const Inputs inputs = search.next();
      search.learn(inputs, run_batch(check, lanes, precision, inputs));
    }
    after_batch();
  }
}

std::vector<Row> run_lanes(Gpu& gpu, const Check& check, Lanes& lanes, const RunOptions& options,
                           const std::function<void()>& after_batch) {
  for (const Precision precision : {Precision::Highp, Precision::Mediump}) {
    if (std::ranges::any_of(lanes,
                            [&](const Lane& it) { return it.row.variant.precision == precision; }))
      run_precision(gpu, check, lanes, precision, options, after_batch);
  }
  std::vector<Row> rows;
  for (Lane& lane : lanes) {
    if (options.with_plots)
      lane.row.plots = plots_of(lane.runner, check, lane.row.variant.precision);
    lane.row.verdict = lane.judge.verdict();
    const Variant& variant = lane.row.variant;
    if (!lane.row.verdict.faults.empty() && !variant.model && lane.kernel.textures.empty()) {
      lane.row.blame = blame(check, lane.kernel, variant, lane.row.verdict.faults[0].example.input,
                             [&] { return probe(gpu, variant); });
    }
    rows.push_back(lane.row);
  }
  return rows;
}

Lanes lanes_of(Gpu& gpu, const KernelOf& kernel_of, const Check& check,
               const std::vector<Variant>& variants) {
  Lanes lanes;
  for (const Variant& variant : variants) {
    if (!check.bound(variant.precision)) continue;
    try {
      lanes.emplace_back(gpu, check, kernel_of(check, variant), variant);
    } catch (const InputError& error) {
      if (check.calls.empty()) throw;
      const catalog::Location& where = check.calls[0]->definition.where;
      throw InputError("{}:{}: as {}, {}\nThose are lines of the snippet of {}.", where.file,
                       where.line, variant.dialect.name, error.what(), check.name());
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
              const std::vector<Variant>& wanted, const RunOptions& options,
              const Progress& progress) {
  const auto kernel_of = [&](const Check& check, const Variant& variant) {
    return kernel::library_kernel(catalog, check.calls, variant.dialect.language);
  };
  return run_checks(gpu, make_checks(catalog, functions), kernel_of, wanted, options, progress);
}

Report run_checks(Gpu& gpu, const std::vector<Check>& checks, const KernelOf& kernel_of,
                  const std::vector<Variant>& wanted, const RunOptions& options,
                  const Progress& progress) {
  const kernel::Runnable can = runnable(gpu, wanted);
  const std::vector<Variant>& variants = can.variants;
  Report report{
      .device = gpu.device(variants[0]), .full = options.full, .rows = {}, .not_run = can.left_out};
  for (const Variant& variant : variants) {
    if (variant.model) continue;
    if (std::ranges::count(report.probes, variant.precision, &DeviceProbe::precision) == 0)
      report.probes.push_back(probe(gpu, variant));
  }
  double total = 0;
  for (const Check& check : checks) {
    std::set<Precision> precisions;
    for (const Variant& variant : variants) {
      if (check.bound(variant.precision)) {
        precisions.insert(variant.precision);
      } else {
        report.unpromised.insert(title_of(check.name(), check.is_round_trip()));
      }
    }
    total += static_cast<double>(precisions.size() *
                                 (1 + exhaustive_batches(check, options) + rounds_of(options)));
  }

  std::mutex mutex;
  double done = 0;
  std::vector<std::vector<Row>> rows(checks.size());
  kernel::for_each_job(gpu, checks.size(), [&](Gpu& own, std::size_t job) {
    const Check& check = checks[job];
    Lanes lanes = lanes_of(own, kernel_of, check, variants);
    rows[job] = run_lanes(own, check, lanes, options, [&] {
      const std::scoped_lock lock(mutex);
      progress(++done / total, title_of(check.name(), check.is_round_trip()));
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
