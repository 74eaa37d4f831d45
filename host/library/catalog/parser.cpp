#include "library/catalog/parser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "library/catalog/lexer.hpp"

namespace hexcone::catalog {
namespace {

using Kind = Expression::Kind;

// Bounds the recursion here, and in everything that walks the tree.
constexpr int kMostNesting = 64;

// 0 for a token that is no binary operator.
int precedence(std::string_view symbol) {
  if (symbol == "*" || symbol == "/") return 6;
  if (symbol == "+" || symbol == "-") return 5;
  if (symbol == "<" || symbol == ">" || symbol == "<=" || symbol == ">=") return 4;
  if (symbol == "==" || symbol == "!=") return 3;
  if (symbol == "&&") return 2;
  return symbol == "||" ? 1 : 0;
}

// The comment that touches the next token, and whatever a blank line separates from it.
std::pair<std::string, std::string> split_at_blank_line(std::string_view layout) {
  std::size_t cut = 0;
  bool in_block = false;
  for (std::size_t start = 0, end = 0; (end = layout.find('\n', start)) != std::string_view::npos;
       start = end + 1) {
    const std::string_view line = trim(layout.substr(start, end - start));
    if (line.empty() && !in_block) cut = end;
    if (line.starts_with("/*")) in_block = true;
    if (line.ends_with("*/")) in_block = false;
  }
  return {std::string(trim(layout.substr(0, cut))), std::string(trim(layout.substr(cut)))};
}

class Parser {
 public:
  explicit Parser(const TextFile& file) : name_(file.name), tokens_(tokenise(file)) {}

  SourceFile source_file() {
    SourceFile file{name_, split_at_blank_line(peek().before).first, {}};
    while (peek().kind != Token::Kind::End) file.definitions.push_back(definition());
    return file;
  }

 private:
  const Token& peek() const { return tokens_[next_]; }
  Location here() const { return {name_, peek().line}; }

  // The layout before the next token, which is handed out once only.
  std::string layout() { return std::exchange(tokens_[next_].before, ""); }

  std::string take() {
    std::string text = layout() + peek().text;
    ++next_;
    return text;
  }

  [[noreturn]] void expected(std::string_view what) const {
    const bool ended = peek().kind == Token::Kind::End;
    refuse(here(), fmt::format("expected {}, but found {}", what,
                               ended ? "the end of the file" : "'" + peek().text + "'"));
  }

  std::string take(std::string_view symbol) {
    if (peek().text != symbol) expected(fmt::format("'{}'", symbol));
    return take();
  }

  std::string word() {
    if (peek().kind != Token::Kind::Word) expected("a name");
    return tokens_[next_++].text;
  }

  Variable variable(std::string_view alternatives) {
    const std::optional<Type> type = type_named(peek().text);
    if (!type) expected(fmt::format("float, vec2, vec3, vec4{}", alternatives));
    take();
    return {*type, word()};
  }

  Definition definition() {
    Definition result;
    result.comment = split_at_blank_line(layout()).second;
    result.where = here();
    result.is_constant = peek().text == "const";
    if (result.is_constant) take();
    const Variable head = variable(" or const");
    result.type = head.type;
    result.name = head.name;
    if (result.is_constant) {
      take("=");
      result.body.push_back(finish_statement("", head));
    } else {
      parameters(result);
      body(result);
    }
    return result;
  }

  void parameters(Definition& function) {
    take("(");
    while (true) {
      function.parameters.push_back(variable(" (parameters have no qualifiers)"));
      if (peek().text != ",") break;
      take();
    }
    take(")");
  }

  void body(Definition& function) {
    take("{");
    while (peek().text != "return") {
      const std::string before = layout();
      const Variable local = variable(" or return (a function is declarations and one return)");
      take("=");
      function.body.push_back(finish_statement(before, local));
    }
    const std::string before = layout();
    take();
    function.body.push_back(finish_statement(before, {function.type, ""}));
    function.before_brace = layout();
    take("}");
  }

  Statement finish_statement(const std::string& before, const Variable& declared) {
    const std::string before_value = layout();
    Statement statement{before, declared, expression(), before_value};
    take(";");
    return statement;
  }

  // A node whose word is the next token.
  Expression start(Kind kind) const {
    Expression node;
    node.kind = kind;
    node.word = peek().text;
    node.where = here();
    return node;
  }

  void limit_nesting(int depth) const {
    if (depth > kMostNesting) {
      refuse(here(), fmt::format("this expression nests deeper than {}; split it", kMostNesting));
    }
  }

  void append(Expression& node, Expression operand) const {
    node.height = std::max(node.height, operand.height + 1);
    limit_nesting(node.height);
    node.operands.push_back(std::move(operand));
    node.glue.emplace_back();
  }

  // The layout before an operand belongs to its parent, so an operand's text is just itself.
  template <typename Parse>
  void append_next(Expression& node, const Parse& parse_operand) {
    node.glue.back() += layout();
    limit_nesting(++depth_);
    append(node, parse_operand());
    --depth_;
  }

  void append_expression(Expression& node) {
    append_next(node, [this] { return expression(); });
  }

  Expression expression() {
    Expression condition = binary(1);
    if (peek().text != "?") return condition;
    Expression node = start(Kind::Select);
    append(node, std::move(condition));
    node.glue.back() += take("?");
    append_expression(node);
    node.glue.back() += take(":");
    append_expression(node);
    return node;
  }

  Expression binary(int lowest) {
    Expression left = unary();
    for (int level = 0; (level = precedence(peek().text)) >= lowest;) {
      Expression node = start(Kind::Binary);
      append(node, std::move(left));
      node.glue.back() += take();
      append_next(node, [&] { return binary(level + 1); });
      left = std::move(node);
    }
    return left;
  }

  Expression unary() {
    if (peek().text != "-" && peek().text != "!") return swizzled();
    Expression node = start(Kind::Unary);
    node.glue.back() += take();
    append_next(node, [this] { return unary(); });
    return node;
  }

  Expression swizzled() {
    Expression value = primary();
    while (peek().text == ".") {
      take();
      Expression node = start(Kind::Swizzle);
      append(node, std::move(value));
      node.glue.back() += "." + word();
      value = std::move(node);
    }
    return value;
  }

  Expression primary() {
    if (peek().text == "(") {
      Expression node = start(Kind::Group);
      node.glue.back() += take();
      append_expression(node);
      node.glue.back() += take(")");
      return node;
    }
    const bool is_number = peek().kind == Token::Kind::Number;
    if (!is_number && peek().kind != Token::Kind::Word) expected("a value");
    Expression node = start(is_number ? Kind::Literal : Kind::Name);
    node.glue.back() += take();
    if (is_number || peek().text != "(") return node;
    node.kind = Kind::Call;
    do {
      node.glue.back() += take();
      append_expression(node);
    } while (peek().text == ",");
    node.glue.back() += take(")");
    return node;
  }

  std::string name_;
  std::vector<Token> tokens_;
  std::size_t next_ = 0;
  int depth_ = 0;
};

}  // namespace

SourceFile parse(const TextFile& file) { return Parser(file).source_file(); }

}  // namespace hexcone::catalog
