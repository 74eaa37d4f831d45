#include "lint/foreign/inference.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "base/error.hpp"
#include "base/text.hpp"
#include "lint/foreign/types.hpp"

namespace hexcone::foreign {
namespace {

// A type is its name, then "[]" if it is an array. Empty is unknown.
using TypeName = std::string;

TypeName named(std::string_view scalar, int size, int matrix_size = 0) {
  return BuiltInType{scalar, size, matrix_size}.spelled(languages::Language::Hlsl);
}

bool is_matrix_type(const TypeName& type) {
  return built_in_type(type).value_or(BuiltInType()).is_matrix();
}

// Of an operation on each component.
TypeName wider(const TypeName& left, const TypeName& right) {
  const std::optional<BuiltInType> a = built_in_type(left);
  const std::optional<BuiltInType> b = built_in_type(right);
  if (!a || !b) return "";
  constexpr std::array<std::string_view, 4> kRanks{"bool", "int", "uint", "float"};
  return named(
      *std::max(std::ranges::find(kRanks, a->scalar), std::ranges::find(kRanks, b->scalar)),
      std::max(a->size, b->size), std::max(a->matrix_size, b->matrix_size));
}

TypeName with_scalar(std::string_view scalar, const TypeName& type) {
  const std::optional<BuiltInType> shape = built_in_type(type);
  return shape ? named(scalar, shape->size) : "";
}

// Of HLSL's mul().
TypeName product_type(const TypeName& first, const TypeName& second) {
  const std::optional<BuiltInType> a = built_in_type(first);
  const std::optional<BuiltInType> b = built_in_type(second);
  if (!a || !b || a->size == 1 || b->size == 1) return wider(first, second);
  if (a->is_matrix()) return named("float", a->size, b->matrix_size);
  return named("float", std::max(b->matrix_size, 1));
}

TypeName element_type(const TypeName& type) {
  if (type.ends_with("[]")) return type.substr(0, type.size() - 2);
  const std::optional<BuiltInType> whole = built_in_type(type);
  return whole ? named(whole->scalar, std::max(whole->matrix_size, 1)) : "";
}

TypeName built_in_result(const std::string& function, const std::vector<TypeName>& arguments) {
  if (is_one_of(function, "dot length distance determinant")) return "float";
  if (is_one_of(function, "any all")) return "bool";
  if (arguments.empty()) return "";
  if (function == "mul") return product_type(arguments.front(), arguments.back());
  if (is_one_of(function, "isnan isinf")) return with_scalar("bool", arguments[0]);
  for (const std::string_view scalar : {"float", "int", "uint"}) {
    if (function == "as" + std::string(scalar)) return with_scalar(scalar, arguments[0]);
  }
  TypeName type = is_one_of(function, "abs min max clamp sign select") ? "int" : "float";
  for (const TypeName& argument : arguments) type = wider(type, argument);
  return type;
}

int precedence_of(std::string_view sign) {
  constexpr std::array<std::string_view, 6> kLevels{"= += -= *= /= %= &= |= ^= <<= >>=",
                                                    "?",
                                                    "|| && | ^ &",
                                                    "== != < > <= >=",
                                                    "+ - << >>",
                                                    "* / %"};
  const auto level =
      std::ranges::find_if(kLevels, [&](std::string_view it) { return is_one_of(sign, it); });
  return level == kLevels.end() ? -1 : static_cast<int>(level - kLevels.begin());
}

// It copies each token as it reads it, so what it does not understand is left as it was.
class Inference {
 public:
  Inference(Span tokens, bool has_matrix_product)
      : in_(tokens), has_matrix_product_(has_matrix_product) {
    while (at_ < in_.size()) step();
  }

  Tokens out;

 private:
  using Scope = std::map<std::string, TypeName>;

  std::string_view peek(std::size_t ahead = 0) const { return text_at(in_, at_ + ahead); }

  std::string copy() {
    if (at_ == in_.size()) return "";
    out.push_back(in_[at_++]);
    return out.back().text;
  }

  bool copy_if(std::string_view text) { return peek() == text && !copy().empty(); }

  bool is_type(std::string_view word) const {
    return is_one_of(word, "auto void") || built_in_type(word) ||
           structures_.contains(std::string(word));
  }

  TypeName type_of(const std::string& name) const {
    for (std::size_t i = scopes_.size(); i-- > 0;) {
      if (scopes_[i].contains(name)) return scopes_[i].at(name);
    }
    return name.starts_with("M_") || is_one_of(name, "PI TAU") ? "float" : "";
  }

  std::vector<TypeName> list(std::string_view closing) {
    std::vector<TypeName> types;
    for (bool has_more = peek() != closing; has_more; has_more = copy_if(",") && peek() != closing)
      types.push_back(expression());
    copy_if(closing);
    return types;
  }

  TypeName call(const std::string& function) {
    const std::vector<TypeName> arguments = list(")");
    if (is_type(function)) return function;
    const auto [first, last] = functions_.equal_range(function);
    if (first == last) return built_in_result(function, arguments);
    // Of overloads, the one whose first parameter fits.
    const auto fitting = std::find_if(first, last, [&](const auto& it) {
      return !arguments.empty() && it.second.first_parameter == arguments[0];
    });
    return (fitting == last ? first : fitting)->second.result;
  }

  TypeName primary() {
    if (copy_if("{")) {
      const std::vector<TypeName> items = list("}");
      TypeName type = items.empty() ? "" : items[0];
      for (const TypeName& item : items) type = wider(type, item);
      return type;
    }
    if (copy_if("(")) {
      const bool is_cast = is_type(peek()) && peek(1) == ")";
      TypeName type = is_cast ? copy() : expression();
      if (copy_if(")") && is_cast) operand();
      return type;
    }
    if (peek().empty() || !(is_word_character(peek()[0]) || peek()[0] == '.')) return "";
    const std::string word = copy();
    if (is_one_of(word, "true false")) return "bool";
    if (is_name(word)) return copy_if("(") ? call(word) : type_of(word);
    if (!word.starts_with("0x") && word.find_first_of(".eE") != std::string::npos) return "float";
    return word.back() == 'u' ? "uint" : "int";
  }

  TypeName member(const TypeName& whole, const std::string& name) {
    const std::optional<BuiltInType> vector = built_in_type(whole);
    if (vector) return name.size() > 4 ? "" : named(vector->scalar, static_cast<int>(name.size()));
    return structures_.contains(whole) ? structures_[whole][name] : "";
  }

  TypeName operand() {
    while (is_one_of(peek(), "- + ! ~ ++ --")) copy();
    constexpr int kDeepest = 200;
    if (++depth_ > kDeepest) throw InputError("an expression nests deeper than {}", kDeepest);
    TypeName type = primary();
    while (is_one_of(peek(), ". [ ++ --")) {
      const std::string sign = copy();
      if (sign == ".") type = member(type, copy());
      if (sign == "[" && !list("]").empty()) type = element_type(type);
    }
    --depth_;
    return type;
  }

  // Columns are stored as HLSL's rows, so a product is taken the other way round.
  TypeName write_product(std::size_t start, std::size_t sign, const TypeName& left,
                         const TypeName& right) {
    const Token here = out[sign];
    const auto at = [&](std::size_t index) {
      return out.begin() + static_cast<std::ptrdiff_t>(index);
    };
    const Tokens a(at(start), at(sign));
    const Tokens b(at(sign + 1), out.end());
    out.resize(here.text == "*" ? start : sign);
    add_tokens(out, here.text == "*" ? "mul(" : "= mul(", here);
    out.insert(out.end(), b.begin(), b.end());
    add_tokens(out, ",", here);
    out.insert(out.end(), a.begin(), a.end());
    add_tokens(out, ")", here);
    return product_type(right, left);
  }

  TypeName expression(int least = 0) {
    const std::size_t start = out.size();
    TypeName left = operand();
    for (int level = 0; (level = precedence_of(peek())) >= least;) {
      const std::size_t sign_at = out.size();
      const std::string sign = copy();
      if (sign == "?") {
        ++depth_;
        const TypeName chosen = expression();
        left = wider(chosen, copy_if(":") ? expression(level) : "");
        --depth_;
        continue;
      }
      const TypeName right = expression(level + 1);
      if (has_matrix_product_ && is_one_of(sign, "* *=") &&
          (is_matrix_type(left) || is_matrix_type(right))) {
        left = write_product(start, sign_at, left, right);
      } else {
        left = wider(left, right);
        if (is_one_of(sign, "== != < > <= >= || &&")) left = with_scalar("bool", left);
      }
    }
    return left;
  }

  void function(const TypeName& result) {
    const std::string name = copy();
    std::size_t first = 1;
    while (is_one_of(peek(first), "const in out inout")) ++first;
    functions_.emplace(name, Overload{TypeName(peek(first)), result});
    scopes_.resize(2);
    scopes_[1].clear();
    copy();
  }

  void declaration() {
    const std::size_t type_at = out.size();
    TypeName type = copy();
    if (peek(1) == "(") return function(type);
    do {
      const std::string name = copy();
      const bool is_array = copy_if("[");
      if (is_array) list("]");
      const TypeName value = copy_if("=") ? expression() : "";
      if (type == "auto" && is_type(value)) type = out[type_at].text = value;
      Scope& scope = structure_ ? *structure_ : scopes_.back();
      scope[name] = type + (is_array ? "[]" : "");
    } while (peek() == "," && is_one_of(peek(2), "= , ; [") && !copy().empty());
  }

  void step() {
    if (peek() == "struct") {
      copy();
      structure_ = &structures_[copy()];
    } else if (is_type(peek()) && is_name(peek(1))) {
      declaration();
    } else if (copy_if("{")) {
      scopes_.resize(std::max<std::size_t>(scopes_.size(), 2) + 1);
    } else if (copy_if("}")) {
      scopes_.resize(scopes_.size() > 3 ? scopes_.size() - 1 : 1);
      structure_ = nullptr;
    } else if (is_one_of(peek(), "if for while switch")) {
      copy();
      copy_if("(");
    } else if (is_one_of(peek(), "return else do case const static in out inout")) {
      copy();
    } else {
      const std::size_t before = at_;
      expression();
      if (at_ == before) copy();
    }
  }

  struct Overload {
    TypeName first_parameter;
    TypeName result;
  };

  Span in_;
  bool has_matrix_product_;
  std::size_t at_ = 0;
  int depth_ = 0;
  std::vector<Scope> scopes_{1};  // the globals, then a function's parameters and its blocks
  std::map<std::string, Scope> structures_;
  Scope* structure_ = nullptr;  // whose members are being declared
  std::multimap<std::string, Overload> functions_;
};

}  // namespace

Tokens infer_types(Span tokens, bool has_matrix_product) {
  return Inference(tokens, has_matrix_product).out;
}

}  // namespace hexcone::foreign
