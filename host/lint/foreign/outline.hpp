#pragma once

#include <set>
#include <string>
#include <vector>

#include "lint/foreign/tokens.hpp"

namespace hexcone::foreign {

// What text holds, in every branch of its #if lines. It is found quickly, with no preprocessor.
struct Outline {
  explicit Outline(std::string_view text);

  struct Lines {
    int first = 0;
    int last = 0;
    std::string name{};  // of a function
  };
  struct Branch {
    Lines lines;
    std::vector<std::string> macros;  // that turn it on, each as NAME or NAME=VALUE
    bool is_dead = false;             // as under #if 0
  };

  // The different sets of macros that turn on a branch: any, or one that touches such a function.
  std::vector<std::vector<std::string>> macro_sets(bool only_at_functions,
                                                   std::size_t most = kMostMacroSets) const;
  bool is_dead(int line) const;

  // Each costs a reading of the whole text.
  static constexpr std::size_t kMostMacroSets = 24;

  std::set<std::string> words;  // that its code uses
  std::set<std::string> names;  // of the functions, constants, types and macros that it defines
  std::set<std::string> type_names;  // those that stand for a built-in type
  std::vector<Lines> functions;      // those that take arguments, other than main
  bool has_shader_function = false;  // any, where floats or vectors are used
  bool may_make_functions = false;   // by a macro
  std::vector<Branch> branches;
  std::string flaw;  // that hides code from every reading, if there is one
};

}  // namespace hexcone::foreign
