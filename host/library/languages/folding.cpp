#include "library/languages/folding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "base/text.hpp"

namespace hexcone::languages {
namespace {

using catalog::Expression;
using Kind = Expression::Kind;
// Empty for what is not constant.
using Components = std::vector<double>;

// Of one component of the first operand, and of the last.
const std::map<std::string_view, double (*)(double, double)> kOperations{
    {"+", [](double a, double b) { return a + b; }},
    {"-", [](double a, double b) { return a - b; }},
    {"*", [](double a, double b) { return a * b; }},
    {"/", [](double a, double b) { return a / b; }},
    {"dot", [](double a, double b) { return a * b; }},
    {"exp", [](double a, double) { return std::exp(a); }},
    {"exp2", [](double a, double) { return std::exp2(a); }},
    {"log", [](double a, double) { return std::log(a); }},
    {"log2", [](double a, double) { return std::log2(a); }},
    {"pow", [](double a, double b) { return std::pow(a, b); }},
    {"sqrt", [](double a, double) { return std::sqrt(a); }}};

bool is_constructor(const Expression& node) {
  return node.kind == Kind::Call && catalog::type_named(node.word);
}

Components operate(const Expression& node, const std::vector<Components>& operands) {
  Components result;
  if (is_constructor(node)) {
    for (const Components& it : operands) result.insert(result.end(), it.begin(), it.end());
    result.resize(static_cast<std::size_t>(width(node.type)), result[0]);
  } else if (node.kind == Kind::Group) {
    result = operands[0];
  } else if (node.kind == Kind::Swizzle) {
    for (const int i : swizzle_components(node.word, node.operands[0].type))
      result.push_back(operands[0].at(static_cast<std::size_t>(i)));
  } else if (kOperations.contains(node.word)) {
    const Components first = node.kind == Kind::Unary ? Components{0} : operands.front();
    const Components& last = operands.back();
    for (std::size_t i = 0; i < std::max(first.size(), last.size()); ++i)
      result.push_back(kOperations.at(node.word)(first[i % first.size()], last[i % last.size()]));
    if (node.word == "dot") result = {std::accumulate(result.begin(), result.end(), 0.0)};
  }
  return result;
}

Components value_of(const Expression& node, const catalog::Catalog& catalog) {
  if (node.kind == Kind::Literal) return {parse_number(node.word).value_or(0)};
  if (node.kind == Kind::Name) {
    const auto found = std::ranges::find(catalog.entries(), node.word, &catalog::Entry::name);
    return found == catalog.entries().end() ? Components()
                                            : value_of(found->definition.body[0].value, catalog);
  }
  std::vector<Components> operands;
  for (const Expression& operand : node.operands) {
    if (operands.emplace_back(value_of(operand, catalog)).empty()) return {};
  }
  return operate(node, operands);
}

double fitted(double number) {
  constexpr double kLargest = 65504;
  return std::abs(number) < 0x1p-25 ? 0 : std::clamp(number, -kLargest, kLargest);
}

Expression expression_of(const Components& value) {
  Expression node;
  node.type = static_cast<catalog::Type>(value.size());
  if (value.size() == 1) {
    node.word = float_literal(fitted(value[0]), 7);
    node.glue = {node.word};
    return node;
  }
  node.kind = Kind::Call;
  node.word = glsl_name(node.type);
  node.glue = {node.word + "("};
  for (const double component : value) {
    node.operands.push_back(expression_of({component}));
    node.glue.emplace_back(node.operands.size() < value.size() ? ", " : ")");
  }
  return node;
}

void fold(Expression& node, const catalog::Catalog& catalog) {
  const bool is_plain =
      is_constructor(node) || (node.kind == Kind::Unary && node.operands[0].kind == Kind::Literal);
  const Components value = is_plain ? Components() : value_of(node, catalog);
  if (value.empty()) {
    for (Expression& operand : node.operands) fold(operand, catalog);
  } else if (node.kind != Kind::Literal || fitted(value[0]) != value[0]) {
    node = expression_of(value);
  }
}

}  // namespace

void fold_constants(catalog::Definition& function, const catalog::Catalog& catalog) {
  for (catalog::Statement& statement : function.body) fold(statement.value, catalog);
}

}  // namespace hexcone::languages
