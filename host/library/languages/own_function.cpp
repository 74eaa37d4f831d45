#include "library/languages/own_function.hpp"

#include <algorithm>

#include "base/embedded.hpp"
#include "base/text.hpp"
#include "library/languages/definition_writer.hpp"
#include "library/languages/writer.hpp"

namespace hexcone::languages {

namespace {

using catalog::Expression;

const catalog::Entry* entry_named(const catalog::Catalog& catalog, const std::string& name) {
  const auto found = std::ranges::find(catalog.entries(), name, &catalog::Entry::name);
  return found == catalog.entries().end() ? nullptr : &*found;
}

// Every function is straight-line code, so a call is its statements and then its last expression.
class Inliner {
 public:
  using Names = std::map<std::string, std::string>;  // each variable's new one

  Inliner(const catalog::Catalog& catalog, std::set<std::string> taken)
      : catalog_(catalog), taken_(std::move(taken)) {}

  Expression result_of(const catalog::Definition& function, Names names) {
    for (const catalog::Statement& it : std::span(function.body).first(function.body.size() - 1)) {
      const std::string name = declare(it.variable, inlined(it.value, names, true));
      names[it.variable.name] = name;
    }
    return inlined(function.body.back().value, names, true);
  }

  std::vector<catalog::Statement> statements;

 private:
  std::string declare(catalog::Variable variable, Expression value) {
    if (value.kind == Expression::Kind::Name) return value.word;
    if (!variable.name.starts_with("hx_")) variable.name.insert(0, "hx_");
    const std::string stem = variable.name;
    for (int i = 2; !taken_.insert(variable.name).second; ++i)
      variable.name = stem + std::to_string(i);
    statements.push_back({"\n  ", variable, std::move(value), " "});
    return variable.name;
  }

  Expression inlined(Expression node, const Names& names, bool stands_alone) {
    const catalog::Entry* entry = entry_named(catalog_, node.word);
    const bool is_call = entry != nullptr && node.kind == Expression::Kind::Call;
    for (Expression& it : node.operands) it = inlined(std::move(it), names, is_call);
    if (node.kind == Expression::Kind::Name) {
      if (entry != nullptr && !constants_.contains(node.word)) {
        const std::string name =
            declare({node.type, lower_case(node.word)}, result_of(entry->definition, {}));
        constants_[node.word] = name;
      }
      node.word = (entry ? constants_ : names).at(node.word);
      node.glue = {node.word};
    }
    if (!is_call) return node;
    Names arguments;
    for (std::size_t i = 0; i < node.operands.size(); ++i) {
      const catalog::Variable& parameter = entry->definition.parameters[i];
      arguments[parameter.name] = declare(parameter, node.operands[i]);
    }
    Expression result = result_of(entry->definition, arguments);
    if (stands_alone) return result;
    const std::string name = declare({node.type, entry->name()}, result);
    return {.kind = Expression::Kind::Name,
            .word = name,
            .operands = {},
            .glue = {name},
            .where = node.where,
            .type = node.type};
  }

  const catalog::Catalog& catalog_;
  std::set<std::string> taken_;
  Names constants_;
};

}  // namespace

catalog::Catalog library_with(const std::string& source) {
  std::vector<TextFile> files = embedded::library_shaders();
  // This name sorts last, so the library's own order is kept.
  files.push_back({"~own.glsl", source});
  return catalog::Catalog(files);
}

std::string write_inlined_body(const std::string& name, const std::string& source,
                               std::set<std::string> taken, Language language) {
  const catalog::Catalog grown = library_with(source);
  catalog::Definition function = entry_named(grown, name)->definition;
  Inliner::Names parameters;
  for (const catalog::Variable& it : function.parameters) parameters[it.name] = it.name;
  Inliner inliner(grown, std::move(taken));
  const Expression result = inliner.result_of(function, parameters);
  function.body = std::move(inliner.statements);
  function.body.push_back({"\n  ", {}, result, " "});
  function.before_brace.clear();
  const std::string text = write_definition(function, spelling_of(language));
  return text.substr(text.find('{') + 1, text.size() - text.find('{') - 2);
}

std::string write_with_library(const std::string& name, const std::string& source,
                               const catalog::Entries& others, Language language, Floats floats) {
  const catalog::Catalog grown = library_with(source);
  catalog::Entries wanted{entry_named(grown, name)};
  for (const catalog::Entry* other : others) wanted.push_back(&grown.function(other->name()));
  return write_snippet(grown, wanted, language, floats);
}

}  // namespace hexcone::languages
