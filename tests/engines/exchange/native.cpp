#include "engines/exchange/native.hpp"

#include <dlfcn.h>

#include "base/error.hpp"
#include "helpers/judging.hpp"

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

Column call_on_each(NativeFunction function, const Inputs& inputs) {
  Column results;
  for (std::size_t row = 0; row < inputs[0].size(); ++row) {
    alignas(16) std::array<glm::vec4, kernel::kMostArguments> arguments{};
    for (std::size_t i = 0; i < inputs.size(); ++i) arguments.at(i) = inputs[i][row];
    alignas(16) glm::vec4 result(0);
    function(arguments.data(), &result);
    results.push_back(result);
  }
  return results;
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
    static const std::vector<std::string> forms{"metal"};
    const auto evaluate = [&](const Inputs& inputs) {
      return std::vector<Column>{call_on_each(reinterpret_cast<NativeFunction>(function), inputs)};
    };
    report.rows.push_back(judge_forms(check, forms, evaluate, search_rounds).front());
  }
  return report;
}

}  // namespace hexcone::tests
