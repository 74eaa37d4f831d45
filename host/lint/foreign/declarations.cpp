#include "lint/foreign/declarations.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "lint/foreign/namespaces.hpp"
#include "lint/foreign/types.hpp"

namespace hexcone::foreign {
namespace {

using Kind = Declaration::Kind;

class Splitter {
 public:
  explicit Splitter(const Source& source) : source_(source) { split(source.tokens, false); }

  std::vector<Declaration> declarations;
  std::vector<Declarations::Flaw> flaws;

 private:
  // Such as CBUFFER_END, whose header was not found: capitals on a line of their own.
  static std::size_t unknown_macro_length(Span tokens) {
    const std::string& word = tokens[0].text;
    // Or a mark that the program fills in, such as %1.
    if (!is_name(word) && nesting(tokens[0]) == 0) return 1;
    if (word != upper_case(word) || word.find('_') == std::string::npos) return 0;
    const std::size_t length = text_at(tokens, 1) == "(" ? end_of(tokens, 1) + 1 : 1;
    return length < tokens.size() && tokens[length].line != tokens[length - 1].line ? length : 0;
  }

  void split(Span tokens, bool in_buffer) {
    // Each flaw may cost a walk to the end.
    constexpr std::size_t kMostFlaws = 64;
    while (!tokens.empty() && flaws.size() < kMostFlaws) {
      const std::size_t junk = unknown_macro_length(tokens);
      tokens = tokens.subspan(junk != 0 ? junk : take(tokens, in_buffer));
    }
  }

  bool is_flawed(Span tokens, std::size_t at) {
    const Token& token = tokens[at];
    if (nesting(token) >= 0 && end_of(tokens, at) < tokens.size()) return false;
    flaws.push_back(
        {token.file, fmt::format("{}: '{}' {}", source_.place(token), token.text,
                                 nesting(token) < 0 ? "closes nothing" : "is never closed")});
    return true;
  }

  static bool defines_function(Span inside) {
    for (std::size_t at = 2; at < inside.size(); at = end_of(inside, at) + 1) {
      if (inside[at].text == "(" && is_name(inside[at - 1].text) && is_name(inside[at - 2].text) &&
          is_one_of(text_at(inside, end_of(inside, at) + 1), "{ :"))
        return true;
    }
    return false;
  }

  void split_within(Span head, Span inside, const std::string& name) {
    if (depth_ == kMostNamespaces) {
      flaws.push_back({head[0].file, fmt::format("{}: namespaces nest deeper than {}",
                                                 source_.place(head[0]), kMostNamespaces)});
      return;
    }
    const std::string outer = std::exchange(scope_, scope_ + name);
    ++depth_;
    split(inside, false);
    --depth_;
    scope_ = outer;
  }

  // Engines wrap their code in blocks of their own, such as Cocos's programs and Stride's classes.
  void take_block(Span head, Span inside, bool in_buffer) {
    if (head.empty()) return;
    if (has_any(head, "namespace")) {
      const Token& name = head.back();
      split_within(head, inside, name.text == "namespace" ? "" : name.qualifier + name.text + "::");
    } else if (has_any(head, "cbuffer rgroup uniform")) {
      if (!in_buffer) split(inside, true);
    } else if (defines_function(inside)) {
      split_within(head, inside, "");
    }
  }

  // They are functions in a namespace. Its other members need an object.
  void take_static_methods(Span head, Span inside) {
    if (head.size() < 2 || !has_any(inside, "static") || !defines_function(inside)) return;
    for (std::size_t at = 0; at < inside.size(); at = end_of(inside, at) + 1) {
      if (inside[at].text != "static") continue;
      const std::size_t start = at;
      while (at < inside.size() && !is_one_of(inside[at].text, "{ ;")) at = end_of(inside, at) + 1;
      const std::size_t end = std::min(end_of(inside, at) + 1, inside.size());
      split_within(head, inside.subspan(start, end - start), head[1].text + "::");
    }
  }

  // Of a '{': a structure goes on to its ';', and so does a uniform block with a name of its own.
  static bool names_follow(Span tokens, std::size_t at) {
    const std::size_t close = end_of(tokens, at);
    return has_any(tokens.first(at), "struct") ||
           (has_any(tokens.first(at), "uniform buffer") && is_name(text_at(tokens, close + 1)) &&
            text_at(tokens, close + 2) == ";");
  }

  // Returns how many tokens it took.
  std::size_t take(Span tokens, bool in_buffer) {
    Declaration declaration;
    bool has_value = false;
    std::size_t at = 0;
    for (; at < tokens.size() && tokens[at].text != ";"; at = end_of(tokens, at) + 1) {
      if (is_flawed(tokens, at)) return at + 1;
      const std::string& text = tokens[at].text;
      // ReShade's annotations, between < and >, hold '=' and ';' of their own.
      if (!has_value && text == "<" && end_of_angles(tokens, at) < tokens.size())
        at = end_of_angles(tokens, at);
      has_value = has_value || text == "=";
      if (has_value) continue;
      if (text == "(" && is_name(text_at(tokens, at - 1)) && is_name(text_at(tokens, at - 2)) &&
          tokens[at - 1].text != "layout" && !has_any(tokens.first(at), "struct")) {
        declaration.parameters = at;
        declaration.kind = Kind::Prototype;
      }
      if (text != "{") continue;
      const std::size_t close = end_of(tokens, at);
      const Span inside = tokens.subspan(at + 1, close - at - 1);
      if (tokens[0].text == "struct") take_static_methods(tokens.first(at), inside);
      if (declaration.kind == Kind::Other && names_follow(tokens, at)) continue;
      if (declaration.kind == Kind::Prototype) {
        declaration.kind = Kind::Function;
        add(declaration, tokens.first(close + 1));
      } else {
        take_block(tokens.first(at), inside, in_buffer);
      }
      return close + 1;
    }
    const std::size_t length = std::min(at + 1, tokens.size());
    add(declaration, tokens.first(length));
    if (in_buffer && declaration.kind == Kind::Other) {
      Tokens& added = declarations.back().tokens;
      added.insert(added.begin(), {"uniform", tokens[0].file, tokens[0].line});
    }
    return length;
  }

  void add(Declaration declaration, Span tokens) {
    declaration.scope = scope_;
    if (declaration.kind != Kind::Other) {
      declaration.scope += tokens[declaration.parameters - 1].qualifier;
      declaration.names = {tokens[declaration.parameters - 1].text};
      // What stands before the result's type is an attribute, or an engine's macro.
      std::size_t start = declaration.parameters - 2;
      if (is_one_of(text_at(tokens, start - 1), "highp mediump lowp")) --start;
      tokens = tokens.subspan(start);
      declaration.parameters -= start;
    } else if (!is_one_of(tokens[0].text, "precision using import")) {
      declaration.names = declared_names(tokens);
    }
    declaration.tokens.assign(tokens.begin(), tokens.end());
    declarations.push_back(std::move(declaration));
  }

  static std::set<std::string> declared_names(Span tokens) {
    std::set<std::string> names;
    bool in_value = false;
    for (std::size_t at = 0; at + 1 < tokens.size(); at = end_of(tokens, at) + 1) {
      const std::string& text = tokens[at].text;
      const std::string& next = tokens[at + 1].text;
      if (text == ",") in_value = false;
      if (!in_value && text == "<") at = end_of_angles(tokens, at);
      if (text == "=") in_value = true;
      if (in_value || at == 0 || !is_name(text) || (next == "[" && built_in_type(text))) continue;
      if (is_one_of(next, "= ; , [ : < {")) {
        names.insert(text);
        in_value = !is_one_of(next, "{ [ <");
      }
    }
    return names;
  }

  // Bounds the recursion.
  static constexpr int kMostNamespaces = 16;

  const Source& source_;
  int depth_ = 0;
  std::string scope_;
};

// Equal for two declarations that cannot stand together.
std::string overload_key(const Declaration& declaration) {
  std::string key = declaration.kind == Kind::Prototype ? ";" : "";
  if (declaration.kind == Kind::Other) return "=";
  const Tokens& tokens = declaration.tokens;
  const std::size_t close = end_of(tokens, declaration.parameters);
  for (std::size_t at = declaration.parameters; at < close; ++at) {
    const std::string& word = tokens[at].text;
    if (!is_name(tokens[at + 1].text) || !is_name(word) ||
        is_one_of(word, "const in out inout highp mediump lowp"))
      continue;
    const std::optional<BuiltInType> type = built_in_type(word);
    key += (type ? type->spelled(languages::Language::Hlsl) : word) + ",";
  }
  return key;
}

}  // namespace

Declarations::Declarations(const Source& source) {
  Splitter splitter(source);
  all_ = std::move(splitter.declarations);
  flaws_ = std::move(splitter.flaws);
  resolve_namespaces(all_);
  for (std::size_t i = 0; i < all_.size(); ++i) {
    for (const std::string& name : all_[i].names) by_name_[name].push_back(i);
  }
}

const Declaration* Declarations::structure_named(const std::string& name) const {
  const auto found = by_name_.find(name);
  if (found == by_name_.end()) return nullptr;
  const Declaration& it = all_[found->second[0]];
  return it.tokens[0].text == "struct" && text_at(it.tokens, 1) == name ? &it : nullptr;
}

// A file of several passes may define a name once for each. The last one before its use is meant.
// One after it counts only behind a prototype, or where there is no other, as in WGSL.
std::vector<std::size_t> Declarations::meant_by(const std::string& name, std::size_t user) const {
  const auto found = by_name_.find(name);
  if (found == by_name_.end()) return {};
  std::map<std::string, std::size_t> overloads;
  const bool looks_ahead = found->second[0] > user;
  for (const std::size_t i : found->second) {
    const std::string key = overload_key(all_[i]);
    if (i <= user) overloads[key] = i;
    if (i > user && (looks_ahead || overloads.contains(";" + key))) overloads.emplace(key, i);
  }
  std::vector<std::size_t> indices;
  indices.reserve(overloads.size());
  for (const auto& [key, i] : overloads) indices.push_back(i);
  std::ranges::sort(indices);
  return indices;
}

std::vector<std::size_t> Declarations::used_by(std::size_t user) const {
  const Declaration& declaration = all_[user];
  std::vector<std::size_t> used;
  std::set<std::string_view> seen;
  for (std::size_t at = 0; at < declaration.tokens.size(); ++at) {
    const std::string& word = declaration.tokens[at].text;
    const std::string_view before = text_at(declaration.tokens, at - 1);
    const bool is_own_name = at + 1 == declaration.parameters;
    if (!is_name(word) || before == "." || is_own_name || !seen.insert(word).second) continue;
    // A name after a type is a local one, whatever global it may hide.
    if (before == "auto" || built_in_type(before)) continue;
    const std::vector<std::size_t> meant = meant_by(word, user);
    used.insert(used.end(), meant.begin(), meant.end());
  }
  return used;
}

std::vector<std::size_t> Declarations::needed_by(const std::vector<std::size_t>& functions) const {
  struct Visit {
    std::size_t index;
    bool is_leaving = false;
  };
  std::vector<Visit> waiting;
  const auto wait_for = [&](const std::vector<std::size_t>& indices) {
    for (std::size_t i = indices.size(); i-- > 0;) waiting.push_back({indices[i]});
  };
  wait_for(functions);
  std::set<std::size_t> entered;
  std::set<std::string> defined;
  std::vector<std::size_t> order;
  while (!waiting.empty()) {
    const Visit visit = waiting.back();
    waiting.pop_back();
    const Declaration& declaration = all_[visit.index];
    if (visit.is_leaving) {
      order.push_back(visit.index);
    } else if (entered.insert(visit.index).second &&
               defined.insert(*declaration.names.begin() + " " + overload_key(declaration))
                   .second) {
      waiting.push_back({visit.index, true});
      wait_for(used_by(visit.index));
    }
  }
  return order;
}

}  // namespace hexcone::foreign
