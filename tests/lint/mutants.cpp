#include "lint/mutants.hpp"

#include <fmt/format.h>

#include <glm/common.hpp>
#include <regex>

#include "base/error.hpp"
#include "base/random.hpp"
#include "helpers/library.hpp"
#include "library/languages/writer.hpp"
#include "run/kernel/translation.hpp"
#include "verify/conformance/check.hpp"

namespace hexcone::tests {
namespace {

using kernel::Value;
using Edit = std::function<std::string(const std::smatch&)>;

std::vector<Mutant> mutated(const std::string& text, const std::string& kind,
                            const std::string& pattern, const Edit& edit) {
  std::vector<Mutant> all;
  const std::regex expression(pattern);
  for (std::sregex_iterator it(text.begin(), text.end(), expression); it != std::sregex_iterator();
       ++it) {
    const std::string before = text.substr(0, static_cast<std::size_t>(it->position()));
    const std::string line = before.substr(before.rfind('\n') + 1);
    all.push_back({kind, line + "[" + it->str() + " -> " + edit(*it) + "]",
                   before + edit(*it) + it->suffix().str()});
  }
  return all;
}

std::vector<std::vector<Mutant>> all_mutants(const std::string& text) {
  const std::string number = R"((-?\d+\.\d+(?:e-?\d+)?))";
  const std::string row = "vec3\\(" + number + ", " + number + ", " + number + "\\)";
  const std::string operand = R"((?:[^(),]|\([^()]*\))+)";
  return {
      mutated(text, "wrong constant", R"(\b\d+\.\d+\b(?!e))",
              [](const std::smatch& it) { return fmt::format("{:#}", std::stod(it.str()) * 1.2); }),
      mutated(text, "dropped guard",
              R"(\b(?:max|min|clamp|abs)\(()" + operand +
                  R"()(?:, (?:vec3\()?[-0-9.e]+\)?)*\)| \+ is_\w+)",
              [](const std::smatch& it) { return it[1].matched ? "(" + it.str(1) + ")" : ""; }),
      mutated(text, "transposed matrix", row + "([^;]{1,40}?)" + row + "([^;]{1,40}?)" + row,
              [](const std::smatch& it) {
                return it.format("vec3($1, $5, $9)$4vec3($2, $6, $10)$8vec3($3, $7, $11)");
              }),
      mutated(text, "swapped channels", R"(\.[rgbxyz]\b)", [](const std::smatch& it) {
        return std::string{'.', "gbryzx"[std::string_view("rgbxyz").find(it.str()[1])]};
      })};
}

kernel::Inputs random_8_bit_inputs(const catalog::Entry& function) {
  const conformance::Method method = conformance::function_check(function).method;
  kernel::Inputs inputs;
  Random random(7);
  for (const catalog::Quantity& quantity : function.meaning().takes) {
    const conformance::Box& box = method.usual.at(inputs.size());
    kernel::Column& column = inputs.emplace_back();
    for (int row = 0; row < 384; ++row) {
      Value value;
      for (int i = 0; i < 4; ++i) value[i] = static_cast<double>(random.below(256)) / 255;
      if (row < 4) value = Value(glm::dvec3(row / 3.0), 1);
      const double alpha = value.w;
      value = quantity.is_colour()
                  ? pairings::along(catalog::Spaces::built_in().of(quantity).there)({value})
                  : glm::mix(box.low, box.high, value);
      if (quantity.units == std::vector{catalog::Unit::Count}) value = glm::round(value);
      if (quantity.alpha == catalog::Alpha::Premultiplied) value *= alpha;
      if (quantity.has_alpha()) value.w = alpha;
      column.emplace_back(value);
    }
  }
  return inputs;
}

std::vector<Value> shown_by(const std::string& text, const catalog::Entry& function,
                            const kernel::Inputs& inputs) {
  const kernel::Kernel kernel{text, {function.name()}, signature_of(function.definition)};
  const catalog::Quantity& result = function.meaning().gives;
  std::vector<Value> shown;
  for (const Value value :
       kernel::machine_of(kernel, {.model = arithmetic::Model{.name = "strict"}}).run(inputs)) {
    const Value srgb = result.is_colour()
                           ? pairings::along(catalog::Spaces::built_in().of(result).back)({value})
                           : value;
    shown.push_back(kernel::is_finite(value) ? glm::clamp(srgb, 0.0, 1.0) : Value(-1));
  }
  return shown;
}

}  // namespace

std::vector<Mutant> visible_mutants_of(const catalog::Entry& function, std::size_t count) {
  const std::string text = std::regex_replace(
      write_snippet(library(), {&function}, languages::Language::Glsl), std::regex("//.*|#.*"), "");
  const kernel::Inputs inputs = random_8_bit_inputs(function);
  const std::vector<Value> right = shown_by(text, function, inputs);
  const auto shows = [&](const Mutant& mutant) {
    try {
      return !std::ranges::equal(
          shown_by(mutant.text, function, inputs), right, [](const Value& a, const Value& b) {
            return glm::all(glm::lessThanEqual(glm::abs(a - b), Value(8.5 / 255)));
          });
    } catch (const InputError&) {
      // Such as .z of a vec2.
      return false;
    }
  };
  std::vector<Mutant> visible;
  Random random(static_cast<std::uint32_t>(text.size()));
  for (std::vector<Mutant>& left : all_mutants(text)) {
    for (const std::size_t most = visible.size() + count; visible.size() < most && !left.empty();
         left.pop_back()) {
      std::swap(left[random.below(left.size())], left.back());
      if (shows(left.back())) visible.push_back(left.back());
    }
  }
  return visible;
}

std::string without_names(const std::string& text) {
  std::map<std::string, std::size_t> numbers;
  std::string renamed;
  const std::regex name(R"(\bhx_\w+)");
  std::string rest = text;
  for (std::smatch found; std::regex_search(rest, found, name); rest = found.suffix().str())
    renamed += fmt::format("{}f{}", found.prefix().str(),
                           numbers.emplace(found.str(), numbers.size()).first->second);
  return renamed + rest;
}

}  // namespace hexcone::tests
