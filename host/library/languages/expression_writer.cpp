#include "library/languages/expression_writer.hpp"

#include "base/text.hpp"

namespace hexcone::languages {
namespace {

using catalog::Expression;
using Kind = Expression::Kind;

bool is_literal(const Expression& node, double value) {
  return node.kind == Kind::Literal && parse_number(node.word) == value;
}

void respell_call(Expression& call, const Spelling& spelling) {
  std::vector<Expression>& arguments = call.operands;
  std::string name = call.word;
  if (const std::optional<catalog::Type> type = catalog::type_named(name))
    name = spelling.type(*type);
  if (spelling.intrinsics.contains(name)) name = spelling.intrinsics.at(name);
  if (spelling.has_saturate && name == "clamp" && is_literal(arguments[1], 0) &&
      is_literal(arguments[2], 1)) {
    name = "saturate";
    arguments.resize(1);
    call.glue = {call.glue.front(), call.glue.back()};
  }
  if (spelling.takes_scalar_exponent && name == "pow" && is_splat(arguments[1])) {
    arguments[1] = Expression(arguments[1].operands[0]);
  }
  call.glue[0].replace(0, call.word.size(), name);
}

}  // namespace

bool is_splat(const Expression& node) {
  return node.kind == Kind::Call && catalog::type_named(node.word) && node.operands.size() == 1 &&
         node.operands[0].type == catalog::Type::Float;
}

// Puts text before and after the node's own.
void wrap(Expression& node, std::string_view before, std::string_view after) {
  Expression outer{Kind::Group, "(", {node}, {std::string(before), std::string(after)}, node.where};
  outer.type = node.type;
  node = std::move(outer);
}

std::string write_expression(const Expression& node, const Spelling& spelling) {
  Expression own = node;
  if (own.kind == Kind::Call) respell_call(own, spelling);
  if (own.kind == Kind::Literal) own.glue[0] += spelling.numbers.literal_suffix;
  if (spelling.respell) spelling.respell(own, spelling);
  std::string text = own.glue[0];
  for (std::size_t i = 0; i < own.operands.size(); ++i) {
    text += write_expression(own.operands[i], spelling) + own.glue[i + 1];
  }
  return text;
}

}  // namespace hexcone::languages
