#include "library/catalog/type_check.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/text.hpp"

namespace hexcone::catalog {
namespace {

using Kind = Expression::Kind;

// A letter for each parameter, then ':' and the result: T is any one number type, f is float.
const std::multimap<std::string_view, std::string_view> kBuiltIns{
    {"abs", "T:T"},     {"atan", "TT:T"}, {"ceil", "T:T"},  {"clamp", "TTT:T"},
    {"clamp", "Tff:T"}, {"cos", "T:T"},   {"dot", "TT:f"},  {"exp", "T:T"},
    {"exp2", "T:T"},    {"floor", "T:T"}, {"fract", "T:T"}, {"inversesqrt", "T:T"},
    {"length", "T:f"},  {"log", "T:T"},   {"log2", "T:T"},  {"max", "TT:T"},
    {"max", "Tf:T"},    {"min", "TT:T"},  {"min", "Tf:T"},  {"mix", "TTT:T"},
    {"mix", "TTf:T"},   {"pow", "TT:T"},  {"sign", "T:T"},  {"sin", "T:T"},
    {"sqrt", "T:T"},    {"step", "TT:T"}, {"step", "fT:T"}};

// Words that GLSL allows as names and that a colour function might want, but another language owns.
const std::set<std::string_view> kForeignWords{
    // HLSL
    "atan2", "centroid", "float2", "float3", "float4", "frac", "half", "lerp", "line", "linear",
    "matrix", "pass", "point", "rsqrt", "sample", "saturate", "shared", "snorm", "string",
    "texture", "triangle", "unorm", "vector",
    // WGSL
    "alias", "as", "auto", "f32", "filter", "final", "fn", "from", "get", "let", "loop", "match",
    "mod", "move", "new", "of", "ref", "select", "self", "set", "target", "type", "use", "var",
    "where", "with",
    // Metal and Godot
    "constant", "device", "fragment", "kernel", "thread", "vertex"};

std::optional<Type> match(std::string_view form, const std::vector<Expression>& arguments) {
  if (form.find(':') != arguments.size()) return std::nullopt;
  const Type general = arguments[form.find('T')].type;
  const auto meaning = [&](char letter) { return letter == 'T' ? general : Type::Float; };
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (arguments[i].type != meaning(form[i])) return std::nullopt;
  }
  return meaning(form.back());
}

[[noreturn]] void refuse_operands(const Expression& node, std::string_view hint = "") {
  std::vector<std::string_view> types;
  for (const Expression& operand : node.operands) types.push_back(glsl_name(operand.type));
  refuse(node.where,
         fmt::format("'{}' cannot take ({}){}", node.word, fmt::join(types, ", "), hint));
}

Type constructor_type(const Expression& call, Type type) {
  int components = 0;
  for (const Expression& operand : call.operands) components += width(operand.type);
  if (width(type) < 2 || (components != 1 && components != width(type))) refuse_operands(call);
  return type;
}

Type built_in_type(const Expression& call) {
  const auto forms = kBuiltIns.equal_range(call.word);
  if (forms.first == forms.second) {
    refuse(call.where, fmt::format("'{}' is neither defined nor a built-in that means the same in "
                                   "every language",
                                   call.word));
  }
  for (auto form = forms.first; form != forms.second; ++form) {
    if (const std::optional<Type> type = match(form->second, call.operands)) return *type;
  }
  refuse_operands(call);
}

Type binary_type(const Expression& node) {
  const Type left = node.operands[0].type;
  const Type right = node.operands[1].type;
  if (node.word == "&&" || node.word == "||") {
    if (left != Type::Bool || right != Type::Bool) refuse_operands(node);
    return Type::Bool;
  }
  if (node.word.find_first_of("<>=") != std::string::npos) {
    if (left != Type::Float || right != Type::Float) refuse_operands(node, ": compare scalars");
    return Type::Bool;
  }
  const bool sizes_fit = left == right || left == Type::Float || right == Type::Float;
  if (left == Type::Bool || right == Type::Bool || !sizes_fit) refuse_operands(node);
  return std::max(left, right);
}

Type swizzle_type(const Expression& node) {
  const std::size_t count = swizzle_components(node.word, node.operands[0].type).size();
  if (count == 0) {
    refuse(node.where,
           fmt::format("a {} has no '.{}'", glsl_name(node.operands[0].type), node.word));
  }
  return static_cast<Type>(count);
}

class Checker {
 public:
  explicit Checker(const Globals& globals) : globals_(globals) {}

  std::set<std::string> check(Definition& definition) {
    for (const Variable& parameter : definition.parameters) declare(parameter, definition.where);
    in_constant_ = definition.is_constant;
    for (Statement& statement : definition.body) {
      check(statement.value);
      if (statement.value.type != statement.variable.type) {
        refuse(statement.value.where,
               fmt::format("this is a {}, where a {} is needed", glsl_name(statement.value.type),
                           glsl_name(statement.variable.type)));
      }
      if (!in_constant_ && !statement.variable.name.empty()) {
        declare(statement.variable, statement.value.where);
      }
    }
    return used_;
  }

 private:
  void declare(const Variable& variable, const Location& where) {
    const std::string& name = variable.name;
    if (kForeignWords.contains(name) || kBuiltIns.contains(name) || type_named(name) ||
        lower_case(name).starts_with("hx_")) {
      refuse(where, fmt::format("'{}' is reserved in one of the languages; rename it", name));
    }
    if (!locals_.emplace(name, variable.type).second) {
      refuse(where, fmt::format("'{}' is declared twice", name));
    }
  }

  void check(Expression& node) {
    for (Expression& operand : node.operands) check(operand);
    node.type = type_of(node);
  }

  Type type_of(const Expression& node) {
    const std::vector<Expression>& operands = node.operands;
    switch (node.kind) {
      case Kind::Literal:
        return Type::Float;
      case Kind::Name:
        return name_type(node);
      case Kind::Group:
        return operands[0].type;
      case Kind::Call:
        return call_type(node);
      case Kind::Swizzle:
        return swizzle_type(node);
      case Kind::Unary:
        if ((operands[0].type == Type::Bool) != (node.word == "!")) refuse_operands(node);
        return operands[0].type;
      case Kind::Binary:
        return binary_type(node);
      case Kind::Select:
        break;
    }
    if (operands[0].type != Type::Bool || operands[1].type != operands[2].type) {
      refuse_operands(node, ": it needs a scalar condition and two values of one type");
    }
    return operands[1].type;
  }

  Type name_type(const Expression& node) {
    if (locals_.contains(node.word)) return locals_.at(node.word);
    if (!globals_.contains(node.word) || !globals_.at(node.word)->is_constant) {
      refuse(node.where, fmt::format("no variable or constant is named '{}'", node.word));
    }
    used_.insert(node.word);
    return globals_.at(node.word)->type;
  }

  Type call_type(const Expression& call) {
    if (std::ranges::count(call.operands, Type::Bool, &Expression::type) != 0) {
      refuse_operands(call, ": turn a condition into a number with ?:");
    }
    if (const std::optional<Type> type = type_named(call.word))
      return constructor_type(call, *type);
    if (!globals_.contains(call.word)) return built_in_type(call);
    if (in_constant_) refuse(call.where, "a constant cannot call a function");
    const Definition& function = *globals_.at(call.word);
    if (!std::ranges::equal(call.operands, function.parameters, {}, &Expression::type,
                            &Variable::type)) {
      refuse_operands(call);
    }
    used_.insert(call.word);
    return function.type;
  }

  const Globals& globals_;
  std::map<std::string, Type> locals_;
  std::set<std::string> used_;
  bool in_constant_ = false;
};

}  // namespace

std::set<std::string> check_types(Definition& definition, const Globals& globals) {
  return Checker(globals).check(definition);
}

}  // namespace hexcone::catalog
