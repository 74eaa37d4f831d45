#include "tools/generate/lowering.hpp"

#include <spirv/unified1/GLSL.std.450.h>

#include <algorithm>
#include <map>

#include "base/text.hpp"
#include "run/arithmetic/built_ins.hpp"

namespace hexcone::generate {
namespace {

using arithmetic::Op;
using arithmetic::Term;
using arithmetic::Terms;
using catalog::Expression;

const std::map<std::string_view, GLSLstd450> kBuiltInNumbers{
    {"abs", GLSLstd450FAbs},      {"atan", GLSLstd450Atan2},
    {"ceil", GLSLstd450Ceil},     {"clamp", GLSLstd450FClamp},
    {"cos", GLSLstd450Cos},       {"exp", GLSLstd450Exp},
    {"exp2", GLSLstd450Exp2},     {"floor", GLSLstd450Floor},
    {"fract", GLSLstd450Fract},   {"inversesqrt", GLSLstd450InverseSqrt},
    {"length", GLSLstd450Length}, {"log", GLSLstd450Log},
    {"log2", GLSLstd450Log2},     {"max", GLSLstd450FMax},
    {"min", GLSLstd450FMin},      {"mix", GLSLstd450FMix},
    {"pow", GLSLstd450Pow},       {"sign", GLSLstd450FSign},
    {"sin", GLSLstd450Sin},       {"sqrt", GLSLstd450Sqrt},
    {"step", GLSLstd450Step}};

// A GPU may multiply by the reciprocal, so the contracts allow for it.
Term quotient(Term a, Term b) {
  const auto is_constant = [](Term it) {
    return it.graph->nodes()[it.id].operation.op == Op::Constant;
  };
  return is_constant(b) && !is_constant(a) ? a * (b.number(1) / b) : a / b;
}

const std::map<std::string_view, Term (*)(Term, Term)> kOperators{
    {"+", [](Term a, Term b) { return a + b; }},
    {"-", [](Term a, Term b) { return a - b; }},
    {"*", [](Term a, Term b) { return a * b; }},
    {"/", quotient},
    {"<", [](Term a, Term b) { return a.apply(Op::Less, b); }},
    {">", [](Term a, Term b) { return b.apply(Op::Less, a); }},
    {"<=", [](Term a, Term b) { return a.apply(Op::LessOrEqual, b); }},
    {">=", [](Term a, Term b) { return b.apply(Op::LessOrEqual, a); }},
    {"==", [](Term a, Term b) { return a.apply(Op::Equal, b); }},
    {"!=", [](Term a, Term b) { return a.apply(Op::Equal, b).apply(Op::Not); }},
    {"&&", [](Term a, Term b) { return a.apply(Op::And, b); }},
    {"||", [](Term a, Term b) { return a.apply(Op::Or, b); }}};

class Scope {
 public:
  Scope(const catalog::Catalog& catalog, arithmetic::Graph& graph)
      : catalog_(catalog), graph_(graph) {}

  Terms run(const catalog::Definition& definition, const std::vector<Terms>& arguments) {
    for (std::size_t i = 0; i < arguments.size(); ++i)
      variables_[definition.parameters.at(i).name] = arguments[i];
    Terms value;
    for (const catalog::Statement& statement : definition.body) {
      value = value_of(statement.value);
      variables_[statement.variable.name] = value;
    }
    return value;
  }

 private:
  // A constant is a function of nothing.
  Terms call(const Expression& node, const std::vector<Terms>& operands) {
    if (variables_.contains(node.word)) return variables_.at(node.word);
    if (node.word == "dot") return {dot(operands[0], operands[1])};
    if (kBuiltInNumbers.contains(node.word))
      return arithmetic::built_in(kBuiltInNumbers.at(node.word), operands);
    if (catalog::type_named(node.word)) {
      Terms parts;
      for (const Terms& it : operands) parts.insert(parts.end(), it.begin(), it.end());
      parts.resize(static_cast<std::size_t>(width(node.type)), Term(parts[0]));
      return parts;
    }
    const auto entry = std::ranges::find(catalog_.entries(), node.word, &catalog::Entry::name);
    return Scope(catalog_, graph_).run(entry->definition, operands);
  }

  Terms value_of(const Expression& node) {
    std::vector<Terms> operands;
    for (const Expression& operand : node.operands) operands.push_back(value_of(operand));
    Terms picked;
    switch (node.kind) {
      case Expression::Kind::Literal:
        return {Term{&graph_, 0}.number(parse_number(node.word).value_or(0))};
      case Expression::Kind::Group:
        return operands[0];
      case Expression::Kind::Swizzle:
        for (const int i : swizzle_components(node.word, node.operands[0].type))
          picked.push_back(operands[0].at(static_cast<std::size_t>(i)));
        return picked;
      case Expression::Kind::Unary:
        if (node.word == "+") return operands[0];
        return componentwise(operands, [&](const Terms& in) {
          return in[0].apply(node.word == "!" ? Op::Not : Op::Negate);
        });
      case Expression::Kind::Binary:
        return componentwise(
            operands, [&](const Terms& in) { return kOperators.at(node.word)(in[0], in[1]); });
      case Expression::Kind::Select:
        return componentwise(operands, [](const Terms& in) { return in[0].select(in[1], in[2]); });
      default:
        return call(node, operands);
    }
  }

  const catalog::Catalog& catalog_;
  arithmetic::Graph& graph_;
  std::map<std::string, Terms> variables_;
};

}  // namespace

Terms lower(const catalog::Catalog& catalog, const catalog::Definition& function,
            const std::vector<Terms>& arguments) {
  return Scope(catalog, *arguments.at(0).at(0).graph).run(function, arguments);
}

}  // namespace hexcone::generate
