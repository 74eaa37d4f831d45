#include "engines/exchange/remote.hpp"

#include <fmt/ranges.h>

#include <cstring>
#include <set>

#include "base/error.hpp"
#include "base/platform/child.hpp"
#include "base/text.hpp"
#include "helpers/judging.hpp"

namespace hexcone::tests {
namespace {

class Remote {
 public:
  explicit Remote(const std::vector<std::string>& command)
      : child_(platform::Launch{command, {}}) {}

  // Also sets `forms`.
  std::vector<kernel::Column> evaluate(const catalog::Entries& calls,
                                       const kernel::Inputs& inputs) {
    std::vector<std::string> names;
    for (const catalog::Entry* call : calls) names.push_back(call->short_name());
    const std::size_t rows = inputs[0].size();
    const std::size_t bytes = rows * sizeof(glm::vec4);
    child_.write(fmt::format("{} {} {}\n", inputs.size(), rows, fmt::join(names, " ")));
    for (const kernel::Column& column : inputs)
      child_.write({reinterpret_cast<const char*>(column.data()), bytes});
    std::string reply;
    while (reply.find('\n') == std::string::npos) read_more(reply);
    const std::size_t start = reply.find('\n') + 1;
    forms = split(reply.substr(0, start), ",\n");
    while (reply.size() < start + forms.size() * bytes) read_more(reply);
    std::vector results(forms.size(), kernel::Column(rows));
    for (std::size_t i = 0; i < forms.size() && rows != 0; ++i)
      std::memcpy(results[i].data(), &reply[start + i * bytes], bytes);
    return results;
  }

  std::vector<std::string> forms;

 private:
  void read_more(std::string& reply) {
    if (!child_.read(reply)) throw InputError("the program ended: {}", child_.wait());
  }

  platform::Child child_;
};

}  // namespace

conformance::Report judge_remote(const std::vector<std::string>& command,
                                 std::size_t search_rounds) {
  // The report's rows point into these.
  static std::set<std::vector<std::string>> known_forms;
  const catalog::Catalog& library = catalog::Catalog::built_in();
  Remote remote(command);
  conformance::Report report;
  report.device.renderer = command.front();
  for (const conformance::Check& check : conformance::make_checks(library, library.functions())) {
    const auto evaluate = [&](const kernel::Inputs& inputs) {
      return remote.evaluate(check.calls, inputs);
    };
    evaluate(kernel::Inputs(check.signature().arguments.size()));
    const std::vector rows =
        judge_forms(check, *known_forms.insert(remote.forms).first, evaluate, search_rounds);
    report.rows.insert(report.rows.end(), rows.begin(), rows.end());
  }
  return report;
}

}  // namespace hexcone::tests
