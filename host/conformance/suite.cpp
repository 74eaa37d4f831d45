#include "conformance/suite.hpp"

#include "support/error.hpp"

namespace hexcone::conformance {
namespace {

std::size_t batch_count(const Check& check, bool full) {
  return 1 + (full ? check.method.exhaustive.batches : 0);
}

}  // namespace

Row run_check(Gpu& gpu, const Check& check, const Kernel& kernel, const Variant& variant, bool full,
              const Progress& progress) {
  Row row{kernel.calls.front(),
          check.is_round_trip() ? kernel.calls.back() : "",
          check.signature(),
          variant,
          check.bound(variant.precision).value(),
          {}};
  Runner runner(gpu, kernel, variant);
  Judge judge(check, variant.precision);
  const std::size_t batches = batch_count(check, full);
  for (std::size_t i = 0; i < batches; ++i) {
    progress(static_cast<double>(i) / static_cast<double>(batches), row.title());
    const Inputs inputs =
        admit(check, variant.precision,
              i == 0 ? check.method.inputs() : check.method.exhaustive.batch(i - 1));
    const Column results = runner.run(inputs);
    judge.add(inputs, results);
    if (i == 0 && variant.precision == Precision::Mediump) {
      row.ran_in_fp32 = same_in_fp32(results, Runner(gpu, kernel, {variant.dialect}).run(inputs));
    }
  }
  row.verdict = judge.verdict();
  return row;
}

Report verify(Gpu& gpu, const catalog::Catalog& catalog, const catalog::Entries& functions,
              const std::vector<Variant>& variants, bool full, const Progress& progress) {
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
        report.rows.push_back(run_check(gpu, check, kernel, variant, full, overall));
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
