#include "engines/exchange/cases.hpp"

#include <fmt/ranges.h>

#include <cstring>

#include "base/error.hpp"
#include "run/kernel/translation.hpp"
#include "verify/report/json.hpp"

namespace hexcone::tests {
namespace {

namespace fs = std::filesystem;
using namespace conformance;
using report::Json;

// The first rows are the corners. The others are spread over all of the rest.
Inputs exchanged_inputs(const Check& check, Precision precision = Precision::Highp) {
  constexpr std::size_t kFirstRows = 700;
  const Inputs all = admit(check, precision, check.method.inputs());
  Inputs some(all.size());
  for (std::size_t row = 0; row < kExchangedRows; ++row) {
    const std::size_t spread = kFirstRows + (row - kFirstRows) * (all[0].size() - kFirstRows) /
                                                (kExchangedRows - kFirstRows);
    for (std::size_t i = 0; i < all.size(); ++i)
      some[i].push_back(all[i].at(row < kFirstRows ? row : spread));
  }
  return some;
}

std::string converting_call(const catalog::Definition& function, languages::Language language,
                            languages::Floats floats) {
  std::vector<std::string> arguments;
  for (const catalog::Variable& it : function.parameters) {
    arguments.push_back(fmt::format("{}(hx_argument{}.{:.{}})",
                                    type_name(it.type, language, floats), arguments.size(), "xyzw",
                                    width(it.type)));
  }
  std::string call = fmt::format("{}({}({}))", type_name(function.type, language), function.name,
                                 fmt::join(arguments, ", "));
  for (int i = width(function.type); i < 4; ++i) call += ", 0.0";
  return call;
}

fs::path file_of(const fs::path& folder, const catalog::Entry& function, const char* extension) {
  return folder / (function.name() + extension);
}

void write_column(const fs::path& path, const Column& column) {
  write_file(path,
             {reinterpret_cast<const char*>(column.data()), column.size() * sizeof(glm::vec4)});
}

template <typename Item>
std::vector<Item> read_items(const fs::path& path) {
  const std::string bytes = read_file(path);
  if (bytes.empty() || bytes.size() % sizeof(Item) != 0) {
    throw InputError("'{}' is empty or cut short", path.string());
  }
  std::vector<Item> items(bytes.size() / sizeof(Item));
  std::memcpy(items.data(), bytes.data(), bytes.size());
  return items;
}

}  // namespace

void export_cases(const fs::path& folder, const catalog::Entries& functions,
                  languages::Language language, languages::Floats floats) {
  const bool is_full = floats == languages::Floats::Full;
  Json cases = Json::array();
  for (const catalog::Entry* function : functions) {
    const Inputs inputs = exchanged_inputs(function_check(*function),
                                           is_full ? Precision::Highp : Precision::Mediump);
    Column rows;
    for (std::size_t row = 0; row < kExchangedRows; ++row) {
      for (const Column& column : inputs) rows.push_back(column[row]);
    }
    write_column(file_of(folder, *function, ".in"), rows);
    const Kernel kernel = library_kernel(catalog::Catalog::built_in(), {function}, language);
    cases.push_back(
        {{"name", function->name()},
         {"count", inputs.size()},
         {"source", write_snippet(catalog::Catalog::built_in(), {function}, language, floats)},
         {"result", is_full ? result_expression(kernel)
                            : converting_call(function->definition, language, floats)}});
  }
  write_file(folder / "cases.json", report::json_text(cases));
}

void run_modules(Gpu& gpu, const fs::path& folder, const catalog::Entries& functions) {
  for (const catalog::Entry* function : functions) {
    const Check check = function_check(*function);
    const Kernel kernel = kernel::kernel_of_module(
        read_items<std::uint32_t>(file_of(folder, *function, ".spv")), check.signature());
    write_column(file_of(folder, *function, ".out"),
                 Runner(gpu, kernel, {}).run(exchanged_inputs(check)));
  }
}

Report judge_results(const fs::path& folder, const catalog::Entries& functions,
                     std::string_view runner, double slack, Precision precision) {
  Report report;
  report.device.renderer = runner;
  for (const catalog::Entry* function : functions) {
    Check check = function_check(*function);
    check.bounds.highp.value += slack;
    if (check.beyond) check.beyond->value += slack;
    if (slack != 0) check.method.rules.clear();
    Judge judge(check, precision);
    judge.add(exchanged_inputs(check, precision),
              read_items<glm::vec4>(file_of(folder, *function, ".out")));
    Row row{function->name(),
            "",
            check.signature(),
            {.precision = precision},
            check.bound(precision).value_or(catalog::Bound()),
            judge.verdict()};
    row.variant.dialect.name = runner;
    report.rows.push_back(row);
  }
  return report;
}

}  // namespace hexcone::tests
