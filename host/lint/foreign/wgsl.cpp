#include "lint/foreign/wgsl.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "base/text.hpp"
#include "lint/foreign/directives.hpp"

namespace hexcone::foreign {
namespace {

class WgslRewriter {
 public:
  explicit WgslRewriter(Span tokens) : in_(tokens) {
    while (at_ < in_.size()) step();
  }

  Tokens out;

 private:
  // C puts some of a type before the name, and some after it.
  struct Declarator {
    std::string before = "auto";
    std::string after{};
  };

  std::string_view peek(std::size_t ahead = 0) const { return text_at(in_, at_ + ahead); }
  std::string next() { return std::string(text_at(in_, at_++)); }

  bool accept(std::string_view text) {
    const bool is_there = peek() == text;
    at_ += is_there ? 1 : 0;
    return is_there;
  }

  void write(const std::string& text) { add_tokens(out, text, here_); }

  void skip_statement() {
    while (at_ < in_.size() && !accept(";")) {
      const bool is_block = peek() == "{";
      at_ = end_of(in_, at_) + 1;
      if (is_block && !is_one_of(peek(), "else ; , }")) return;
    }
  }

  // WESL's features are off, so what is under @if(feature) goes.
  void skip_attributes() {
    while (accept(kAtSign)) {
      const std::string name = next();
      const bool holds = name == "else" || peek(1) == "!";
      if (peek() == "(") at_ = end_of(in_, at_) + 1;
      if (!is_one_of(name, "if elif else")) continue;
      if (name == "if") has_held_ = false;
      if (has_held_ || !holds) skip_statement();
      has_held_ = has_held_ || holds;
    }
  }

  Declarator read_type() {
    Declarator type{next()};
    if (peek() != "<") return type;
    const std::size_t end = end_of_angles(in_, at_);
    if (type.before == "array")
      type = {std::string(peek(1)),
              "[" + std::string(peek(2) == "," && peek(3) != "{" ? peek(3) : "") + "]"};
    if (type.before == "ptr") type = {"inout " + std::string(peek(3))};
    at_ = end + 1;
    return type;
  }

  // "name: type", as parameters and members are.
  std::string read_field() {
    skip_attributes();
    const std::string name = next();
    const Declarator type = accept(":") ? read_type() : Declarator();
    if (is_one_of(peek(), ", ;")) ++at_;
    return type.before + " " + name + type.after;
  }

  void write_function() {
    const std::string name = next();
    const std::size_t close = end_of(in_, at_++);
    std::string parameters;
    while (at_ < close) parameters += (parameters.empty() ? "" : ", ") + read_field();
    at_ = close + 1;
    std::string result = "void";
    if (accept("-") && accept(">")) {
      skip_attributes();
      result = read_type().before;
    }
    write(result + " " + name + "(" + parameters + ")");
  }

  void write_structure() {
    write("struct " + next() + " {");
    const std::size_t close = end_of(in_, at_++);
    while (at_ < close) write(read_field() + ";");
    at_ = close + 1;
    write("};");
  }

  void write_variable(const std::string& keyword) {
    const bool is_uniform =
        is_one_of(keyword, "override uniform") || (peek() == "<" && peek(1) != "private");
    if (peek() == "<") at_ = end_of_angles(in_, at_) + 1;
    const std::string name = next();
    Declarator type = accept(":") ? read_type() : Declarator();
    if (peek(1) == "array" && type.after.empty())
      type = {peek(2) == "<" ? std::string(peek(3)) : "auto", "[]"};
    if (braces_ == 0) write(is_uniform || peek() != "=" ? "uniform" : "static");
    if (keyword == "const") write("const");
    write(type.before + " " + name + type.after);
    if (braces_ != 0 && peek() == ";" && type.after.empty()) write("= (" + type.before + ")0");
  }

  // No case runs on into the next.
  void write_case(const std::string& keyword) {
    write(keyword);
    for (; at_ < in_.size() && peek() != "{"; ++at_) {
      if (peek() == ",") write(peek(1) == "default" ? ":" : ": case");
      if (!is_one_of(peek(), ", : i")) write(std::string(peek()));
    }
    write(":");
    replacements_[end_of(in_, at_)] = "} break;";
  }

  void write_array() {
    if (peek() == "<") at_ = end_of_angles(in_, at_) + 1;
    if (peek() != "(") return;
    replacements_[end_of(in_, at_)] = "}";
    replacements_[at_] = "{";
  }

  void write_other(const std::string& word) {
    const std::string_view before = out.empty() ? ";" : std::string_view(out.back().text);
    const bool follows_value =
        before != "return" && (is_word_character(before.back()) || before.back() == '.' ||
                               before == ")" || before == "]");
    // A pointer is an `inout` parameter by now. A list may end in a comma.
    if (is_one_of(word, "* &") && !follows_value) return;
    if (word == "," && peek() == ")") return;
    // The preprocessor has split it from its number.
    if (word == "i" && is_digit(before[0])) return;
    if (word == "{" && std::exchange(is_in_condition_, false)) write(")");
    write(word);
    if (is_one_of(word, "if while switch")) {
      write("(");
      is_in_condition_ = true;
    }
  }

  void step() {
    skip_attributes();
    if (at_ >= in_.size()) return;
    here_ = in_[at_];
    const auto replacement = replacements_.find(at_);
    const std::string word = next();
    braces_ += (word == "{" ? 1 : 0) - (word == "}" ? 1 : 0);
    if (replacement != replacements_.end()) return write(replacement->second);
    if (word == "fn") return write_function();
    if (word == "struct") return write_structure();
    if (is_one_of(word, "let var const override")) return write_variable(word);
    // PlayCanvas declares these without `var`.
    if (is_one_of(word, "uniform varying attribute") && peek(1) == ":")
      return write_variable("uniform");
    if (is_one_of(word, "case default")) return write_case(word);
    if (is_one_of(word, "import enable requires diagnostic const_assert")) return skip_statement();
    if (word == "loop") return write("for (;;)");
    if (word == "array") return write_array();
    write_other(word);
  }

  Span in_;
  std::size_t at_ = 0;
  Token here_;
  int braces_ = 0;
  bool is_in_condition_ = false;
  bool has_held_ = false;  // of this @if and its @elif
  std::map<std::size_t, std::string> replacements_;
};

}  // namespace

Tokens wgsl_as_c(Span tokens) { return WgslRewriter(tokens).out; }

}  // namespace hexcone::foreign
