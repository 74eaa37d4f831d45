#include "tools/peers/functions.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/text.hpp"
#include "lint/review.hpp"

namespace hexcone::peers {
namespace {

// Null where the library promises nothing.
const conformance::Row* row_at(kernel::Precision precision, const conformance::Report& report) {
  const auto found = std::ranges::find_if(
      report.rows, [&](const conformance::Row& it) { return it.variant.precision == precision; });
  return found == report.rows.end() ? nullptr : &*found;
}

bool keeps_bound(const conformance::Row* row) {
  return row != nullptr && row->verdict.not_finite == 0 &&
         row->verdict.worst_finite_error <= row->bound.value;
}

conformance::Report review_of(kernel::Gpu& gpu, const Form& form) {
  lint::ReviewOptions options{form.name(), form.function->name()};
  options.unit_range = true;
  return review(gpu, *form.shader, options).report;
}

// What the library's function promises beyond the unit range of one driver, and this form lacks.
std::string shortfall_of(kernel::Gpu& gpu, const Form& form, kernel::Precision precision) {
  lint::ReviewOptions options{form.name(), form.function->name()};
  options.precision = precision_name(precision);
  options.models = arithmetic::choose_models("all", 0);
  const std::vector<conformance::Row> rows = review(gpu, *form.shader, options).report.rows;
  if (std::ranges::any_of(rows, [](const auto& it) { return it.verdict.not_finite != 0; }))
    return "NaN";
  const conformance::Row& worst = *std::ranges::max_element(
      rows, {}, [](const conformance::Row& it) { return it.verdict.worst_finite_error; });
  return keeps_bound(&worst) ? "**none**"
                             : "an error of " + short_scientific(worst.verdict.worst_finite_error);
}

}  // namespace

FunctionTables compare_functions(kernel::Gpu& gpu, const Families& families,
                                 const std::vector<Form>& forms) {
  FunctionTables tables{
      {families.heading({"Function", "Form"}, {"Error", "NaNs", "Mediump error", "Mediump NaNs"})},
      {{"Function", "Form", "It is cheaper on", "Its fault"}}};
  Families::Counts ours;
  for (const Form& form : forms) {
    const std::string name = in_code(form.function->short_name());
    const Families::Counts counts = families.count([&](const kernel::Variant& variant) {
      return form.shader->kernel({{form.name()}}, variant);
    });
    if (form.author == kOurName) ours = counts;
    const conformance::Report report = review_of(gpu, form);

    TableRow row{form.author == kOurName ? name : "", form.author};
    append_counts(row, counts, ours);
    for (const kernel::Precision it : {kernel::Precision::Highp, kernel::Precision::Mediump}) {
      const conformance::Row* judged = row_at(it, report);
      row.push_back(judged ? short_scientific(judged->verdict.worst_finite_error) : "-");
      row.push_back(judged ? std::to_string(judged->verdict.not_finite) : "-");
    }
    tables.all.push_back(row);

    std::vector<std::string> cheaper;
    kernel::Precision best = kernel::Precision::Mediump;
    for (std::size_t i = 0; i < counts.size(); ++i) {
      const Families::Column& column = families.columns()[i];
      if (counts[i] >= ours[i] || !keeps_bound(row_at(column.variant.precision, report))) continue;
      cheaper.push_back(column.heading);
      best = std::min(best, column.variant.precision);
    }
    if (!cheaper.empty()) {
      tables.losses.push_back({name, form.author, fmt::format("{}", fmt::join(cheaper, ", ")),
                               shortfall_of(gpu, form, best)});
    }
  }
  return tables;
}

}  // namespace hexcone::peers
