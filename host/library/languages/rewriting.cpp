#include "library/languages/rewriting.hpp"

namespace hexcone::languages {
namespace {

using catalog::Expression;

template <typename Visit>
void visit_names(Expression& node, const Visit& visit) {
  if (node.kind == Expression::Kind::Name || node.kind == Expression::Kind::Call) visit(node);
  for (Expression& operand : node.operands) visit_names(operand, visit);
}

}  // namespace

Names locals_of(const catalog::Definition& definition) {
  Names names;
  for (const catalog::Variable& parameter : definition.parameters) names.insert(parameter.name);
  for (const catalog::Statement& statement : definition.body) {
    if (!definition.is_constant && !statement.variable.name.empty())
      names.insert(statement.variable.name);
  }
  return names;
}

void add_suffix(catalog::Definition& definition, const Names& names, std::string_view suffix) {
  const auto rename = [&](std::string& name) {
    if (names.contains(name)) name += suffix;
  };
  rename(definition.name);
  for (catalog::Variable& parameter : definition.parameters) rename(parameter.name);
  for (catalog::Statement& statement : definition.body) {
    rename(statement.variable.name);
    visit_names(statement.value, [&](Expression& node) {
      if (names.contains(node.word)) node.glue[0].insert(node.word.size(), suffix);
      rename(node.word);
    });
  }
}

}  // namespace hexcone::languages
