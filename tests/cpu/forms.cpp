#include "cpu/forms.hpp"

#include <hwy/targets.h>

#include <functional>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <map>

#include "cpu/generated/functions.hpp"
#include "cpu/program.hpp"
#include "hexcone.hpp"

namespace hexcone::tests {
namespace {

using Calls = std::vector<std::string>;
using Columns = std::vector<Vectors>;

template <typename Type>
Type narrowed(const glm::vec4& value) {
  if constexpr (std::is_same_v<Type, float>) {
    return value.x;
  } else {
    return glm::vec<hx_width<Type>, float>(value);
  }
}

template <typename Result, typename... Arguments>
Vectors call_on_each(Result (*function)(Arguments...), const Columns& arguments) {
  Vectors results(arguments[0].size());
  for (std::size_t row = 0; row < results.size(); ++row) {
    const Result result = [&]<std::size_t... kColumns>(std::index_sequence<kColumns...>) {
      return function(narrowed<Arguments>(arguments[kColumns][row])...);
    }
    (std::index_sequence_for<Arguments...>());
    results[row] = {hx_nth<0>(result), hx_nth<1>(result, 0), hx_nth<2>(result, 0),
                    hx_nth<3>(result, 0)};
  }
  return results;
}

Vectors by_header(const Calls& calls, Columns arguments) {
#define HEXCONE_ROW(name) {#name, [](const Columns& in) { return call_on_each(hx_##name, in); }},
  static const std::map<std::string, Vectors (*)(const Columns&)> functions{
      HEXCONE_SHADER_FUNCTIONS(HEXCONE_ROW)};
  for (const std::string& call : calls) arguments = {functions.at(call)(arguments)};
  return arguments[0];
}

Vectors by_loops(const Calls& calls, const Columns& arguments, cpu::Loops choice) {
  const std::size_t rows = arguments[0].size();
  if (rows == 0) return {};
  const cpu::Function& first = cpu::kFunctions.at(cpu::index_of(calls.front()));
  std::vector<std::vector<float>> greys(arguments.size());
  std::vector<cpu::ConstView> pictures;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (first.takes.at(i) == 1) {
      for (const glm::vec4& value : arguments[i]) greys[i].push_back(value.x);
      pictures.emplace_back(greys[i], rows, 1, cpu::Layout::Grey);
    } else {
      pictures.emplace_back(std::span(&arguments[i][0].x, 4 * rows), rows, 1, cpu::Layout::Rgba);
    }
  }
  cpu::Chain chain{cpu::Step(calls.front(), {pictures.begin() + 1, pictures.end()})};
  for (const std::string& call : std::span(calls).subspan(1)) chain.emplace_back(call);
  Vectors results(rows);
  const cpu::View to(std::span(&results[0].x, 4 * rows), rows, 1, cpu::Layout::Rgba);
  run(cpu::Program(chain, pictures[0], to, choice), 1);
  const int gives = cpu::kFunctions.at(cpu::index_of(calls.back())).gives;
  for (glm::vec4& result : results) {
    for (int i = gives; i < 4; ++i) result[i] = 0;
  }
  return results;
}

void for_each_set_of_loops(const Calls& calls,
                           const std::function<void(const std::string&, cpu::Loops)>& visit) {
  for (const std::int64_t set : hwy::SupportedAndGeneratedTargets()) {
    hwy::GetChosenTarget().Update(set);
    visit(hwy::TargetName(set), cpu::Loops::Fastest);
    const auto is_tuned = [](const std::string& call) {
      return cpu::fastest_loop(cpu::index_of(call)) != cpu::generated_loop(cpu::index_of(call));
    };
    if (std::ranges::any_of(calls, is_tuned))
      visit(std::string(hwy::TargetName(set)) + " generated", cpu::Loops::Generated);
  }
  hwy::GetChosenTarget().Update(hwy::SupportedTargets());
}

}  // namespace

std::vector<std::string> forms_of(const Calls& calls) {
  std::vector<std::string> names{"cpp"};
  for_each_set_of_loops(calls, [&](const std::string& name, cpu::Loops) { names.push_back(name); });
  return names;
}

Columns evaluate_forms(const Calls& calls, const Columns& arguments) {
  Columns results{by_header(calls, arguments)};
  for_each_set_of_loops(calls, [&](const std::string&, cpu::Loops choice) {
    results.push_back(by_loops(calls, arguments, choice));
  });
  return results;
}

}  // namespace hexcone::tests
