#include "library/languages/definition_writer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/text.hpp"
#include "library/languages/expression_writer.hpp"
#include "library/languages/rewriting.hpp"

namespace hexcone::languages {
namespace {

using namespace catalog;

std::string declared(Type type, const Spelling& spelling) {
  return fmt::format("{}{}", type == Type::Bool ? "" : spelling.numbers.qualifier,
                     spelling.type(type));
}

std::string declared(const Variable& variable, const Spelling& spelling) {
  const std::string type = declared(variable.type, spelling);
  return spelling.types_follow_names ? fmt::format("{}: {}", variable.name, type)
                                     : fmt::format("{} {}", type, variable.name);
}

std::string write(const Statement& statement, const std::string& opening,
                  const Spelling& spelling) {
  // return(x) has no space of its own, and another language's spelling of x may need one.
  const std::string gap = statement.before_value.empty() ? " " : statement.before_value;
  return statement.before + opening + gap + write_expression(statement.value, spelling) + ";";
}

std::string write_constant(const Statement& statement, const Spelling& spelling) {
  if (spelling.constants_are_macros) {
    // OBS would take a bracket after the name for the start of the macro's parameters.
    Expression value = statement.value;
    if (value.kind != Expression::Kind::Call)
      wrap(value, fmt::format("{}(", spelling.type(value.type)), ")");
    return fmt::format("#define {} {}", statement.variable.name,
                       fmt::join(split(write_expression(value, spelling), " \n"), " "));
  }
  return write(
      statement,
      fmt::format("{} {} =", spelling.constant_keyword, declared(statement.variable, spelling)),
      spelling);
}

std::string write_function(const Definition& function, const Spelling& spelling) {
  std::string body;
  for (const Statement& statement : function.body) {
    const Variable& local = statement.variable;
    const std::string declaration =
        spelling.types_follow_names ? "let " + local.name : declared(local, spelling);
    body += write(statement, local.name.empty() ? "return" : declaration + " =", spelling);
  }
  std::vector<std::string> parameters;
  for (const Variable& parameter : function.parameters)
    parameters.push_back(declared(parameter, spelling));
  const std::string head = fmt::format("{}({})", function.name, fmt::join(parameters, ", "));
  const std::string type = declared(function.type, spelling);
  const std::string block = fmt::format("{{{}{}}}", body, function.before_brace);
  if (spelling.types_follow_names)
    return fmt::format("{}{} -> {} {}", spelling.function_keyword, head, type, block);
  return fmt::format("{}{} {} {}", spelling.function_keyword, type, head, block);
}

}  // namespace

std::string write_definition(Definition definition, const Spelling& spelling) {
  if (!spelling.local_suffix.empty())
    add_suffix(definition, locals_of(definition), spelling.local_suffix);
  return (definition.comment.empty() ? "" : definition.comment + "\n") +
         (definition.is_constant ? write_constant(definition.body[0], spelling)
                                 : write_function(definition, spelling));
}

}  // namespace hexcone::languages
