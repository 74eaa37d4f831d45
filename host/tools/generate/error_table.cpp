#include "tools/generate/error_table.hpp"

#include <fmt/format.h>

#include <array>
#include <map>

#include "base/contained.hpp"
#include "base/text.hpp"
#include "run/gl/devices.hpp"
#include "tools/manual/tables.hpp"
#include "verify/conformance/suite.hpp"

namespace hexcone::generate {
namespace {

constexpr std::string_view kErrorPage = "docs/errors.md";

// With the stamp, which does not show.
std::string first_cell(const catalog::Entry& function) {
  return fmt::format("`{}`<!-- {} -->", function.short_name(),
                     manual::stamp_of(catalog::Catalog::built_in().round_trip_of(function)));
}

// By their first cells.
std::map<std::string, TableRow> error_rows(const std::string& page) {
  std::map<std::string, TableRow> rows;
  for (const std::string& line : split(page, "\n")) {
    if (!line.starts_with("| `")) continue;
    TableRow row;
    for (const std::string& cell : split(line, "|")) row.emplace_back(trim(cell));
    rows[row.at(0)] = row;
  }
  return rows;
}

// A line for each row of the report: the function, the table's column, and the error.
std::string measure_on(const std::string& device, const catalog::Entries& functions) {
  fmt::print(stderr, "measuring {} functions on {}\n", functions.size(), device);
  gl::choose_device(device);
  kernel::Gpu gpu;
  const conformance::Report report =
      conformance::verify(gpu, catalog::Catalog::built_in(), functions,
                          kernel::choose_variants("", ""), {.full = device == "llvmpipe"});
  std::string lines;
  for (const conformance::Row& row : report.rows) {
    if (!row.verdict.passed())
      throw InputError("{} fails on {}. `hexcone verify --full` shows how.", row.title(), device);
    const int column =
        (row.inverse.empty() ? 0 : 2) + (row.variant.precision == kernel::Precision::Highp ? 0 : 1);
    lines += fmt::format("{} {} {}\n", row.function, column, row.verdict.worst.error);
  }
  return lines;
}

using Errors = std::array<std::optional<double>, 4>;

std::map<std::string, Errors> worst_errors(const catalog::Entries& functions) {
  constexpr double kPatience = 7200;
  const Work measure = [&](const std::string& device) { return measure_on(device, functions); };
  std::map<std::string, Errors> worst;
  for (const char* device : {"llvmpipe", "zink", "softpipe"}) {
    // A process gets only one of Mesa's drivers.
    for (const std::string& line : split(run_contained(kPatience, measure, device), "\n")) {
      const std::vector<std::string> words = split(line, " ");
      std::optional<double>& error = worst[words.at(0)].at(std::stoul(words.at(1)));
      error = std::max(error, parse_number(words.at(2)));
    }
  }
  return worst;
}

TableRow error_row(const catalog::Entry& function, const Errors& errors) {
  const catalog::Contract& contract = *function.contract;
  TableRow row{first_cell(function)};
  for (std::size_t i = 0; i < errors.size(); ++i) {
    if (!errors[i]) {
      row.emplace_back();
      continue;
    }
    const catalog::Bounds& bounds = i < 2 ? contract.bounds : contract.round_trip->bounds;
    row.push_back(format_error(*errors[i], i % 2 == 0 ? bounds.highp : *bounds.mediump));
  }
  return row;
}

}  // namespace

catalog::Entries unmeasured_functions(const std::filesystem::path& project) {
  const std::map<std::string, TableRow> rows = error_rows(read_file(project / kErrorPage));
  catalog::Entries functions = catalog::Catalog::built_in().functions();
  std::erase_if(functions,
                [&](const catalog::Entry* it) { return rows.contains(first_cell(*it)); });
  return functions;
}

void update_error_table(const std::filesystem::path& project) {
  const catalog::Entries stale = unmeasured_functions(project);
  if (stale.empty()) return;
  const std::map<std::string, Errors> errors = worst_errors(stale);
  const std::string page = read_file(project / kErrorPage);
  std::map<std::string, TableRow> rows = error_rows(page);
  for (const catalog::Entry* function : stale)
    rows[first_cell(*function)] = error_row(*function, errors.at(function->name()));

  catalog::Entries functions = catalog::Catalog::built_in().functions();
  std::ranges::stable_sort(functions, {}, &catalog::Entry::topic);
  std::vector<TableRow> table{
      {"Function", "highp", "mediump", "There and back, highp", "There and back, mediump"}};
  for (const catalog::Entry* function : functions) table.push_back(rows.at(first_cell(*function)));
  write_file(project / kErrorPage,
             manual::with_table(page, "errors", "generated", manual::markdown_table(table)));
}

}  // namespace hexcone::generate
