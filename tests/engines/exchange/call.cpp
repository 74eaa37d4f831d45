#include "engines/exchange/call.hpp"

#include "run/kernel/runner.hpp"
#include "verify/report/json.hpp"

namespace hexcone::tests {

void call_on_rows(const std::filesystem::path& file, const catalog::Entries& calls) {
  const report::Json request = report::Json::parse(read_file(file));
  kernel::Kernel code =
      kernel::library_kernel(catalog::Catalog::built_in(), calls, languages::Language::Glsl);
  if (request.contains("source")) code = {request["source"], {"f"}, code.signature};
  kernel::Inputs inputs(code.signature.arguments.size());
  for (const report::Json& row : request.at("rows")) {
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      std::vector<float> numbers = row.at(i);
      numbers.resize(4);
      inputs[i].emplace_back(numbers[0], numbers[1], numbers[2], numbers[3]);
    }
  }
  kernel::Gpu gpu;
  report::Json results = report::Json::array();
  for (const glm::vec4& it :
       kernel::Runner(gpu, code,
                      kernel::choose_variants(request.value("dialect", "glsl-330"), "highp").at(0))
           .run(inputs))
    results.push_back(std::vector(&it.x, &it.x + width(code.signature.result)));
  write_file(file, results.dump());
}

}  // namespace hexcone::tests
