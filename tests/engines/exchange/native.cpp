#include "engines/exchange/native.hpp"

#include <dlfcn.h>

#include "conformance/search.hpp"
#include "support/error.hpp"

namespace hexcone::tests {
namespace {

using namespace conformance;

using NativeFunction = void (*)(const glm::vec4* arguments, glm::vec4* result);

std::vector<Check> native_checks(const catalog::Entries& functions) {
  return make_checks(catalog::Catalog::built_in(), functions);
}

Kernel metal_kernel(const Check& check) {
  return library_kernel(catalog::Catalog::built_in(), check.calls, languages::Language::Metal);
}

Verdict native_verdict(const Check& check, NativeFunction function, std::size_t search_rounds) {
  Inputs inputs = admit(check, Precision::Highp, check.method.inputs());
  Search search(check, Precision::Highp, inputs, metal_kernel(check).source, 0);
  Judge judge(check, Precision::Highp);
  for (std::size_t step = 0; step <= search_rounds * Search::kStepsInRound; ++step) {
    Column results;
    for (std::size_t row = 0; row < inputs[0].size(); ++row) {
      alignas(16) std::array<glm::vec4, kernel::kMostArguments> arguments{};
      for (std::size_t i = 0; i < inputs.size(); ++i) arguments.at(i) = inputs[i][row];
      alignas(16) glm::vec4 result(0);
      function(arguments.data(), &result);
      results.push_back(result);
    }
    search.learn(inputs, judge.add(inputs, expectations(check, Precision::Highp, inputs), results));
    inputs = search.next();
  }
  return judge.verdict();
}

}  // namespace

void export_native(const std::filesystem::path& folder, const catalog::Entries& functions) {
  std::string source;
  std::size_t index = 0;
  for (const Check& check : native_checks(functions)) {
    const Kernel kernel = metal_kernel(check);
    std::string arguments;
    for (std::size_t i = 0; i < kernel.signature.arguments.size(); ++i)
      arguments += fmt::format("  const float4 hx_argument{0} = in[{0}];\n", i);
    source += fmt::format(R"({}
extern "C" void check{}(const float4* in, float4* out) {{
{}  *out = float4({});
}}
)",
                          kernel.source, index++, arguments, result_expression(kernel));
  }
  write_file(folder / "checks.metal", source);
}

Report judge_native(const std::filesystem::path& folder, const catalog::Entries& functions,
                    std::size_t search_rounds) {
  void* library = dlopen((folder / "checks.so").c_str(), RTLD_NOW);
  if (library == nullptr) throw InputError("{}", dlerror());
  Report report;
  report.device.renderer = "C++";
  for (const Check& check : native_checks(functions)) {
    void* function = dlsym(library, fmt::format("check{}", report.rows.size()).c_str());
    if (function == nullptr) throw InputError("{}", dlerror());
    Row row{.function = check.calls[0]->name(),
            .inverse = check.is_round_trip() ? check.calls[1]->name() : "",
            .signature = check.signature(),
            .variant = {},
            .bound = check.bounds.highp,
            .verdict =
                native_verdict(check, reinterpret_cast<NativeFunction>(function), search_rounds)};
    row.variant.dialect.name = "metal";
    report.rows.push_back(row);
  }
  return report;
}

}  // namespace hexcone::tests
