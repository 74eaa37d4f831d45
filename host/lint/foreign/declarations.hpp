#pragma once

#include <map>
#include <set>

#include "lint/foreign/source.hpp"

// An engine's file is full of what only that engine compiles. So it is cut into its top-level
// declarations, and only those that the wanted function needs go to the compiler.
namespace hexcone::foreign {

struct Declaration {
  enum class Kind { Function, Prototype, Other };
  Kind kind = Kind::Other;
  Tokens tokens;
  std::set<std::string> names{};  // that it declares
  std::size_t parameters = 0;     // of a function: the index of its '('
  std::string scope{};            // its namespace, such as "a::b::"
};

class Declarations {
 public:
  explicit Declarations(const Source& source);

  const std::vector<Declaration>& all() const { return all_; }
  bool declares(const std::string& name) const { return by_name_.contains(name); }

  // The indices of all that declare it.
  std::vector<std::size_t> named(const std::string& name) const {
    return declares(name) ? by_name_.at(name) : std::vector<std::size_t>();
  }
  // Null if the name is none.
  const Declaration* structure_named(const std::string& name) const;

  // The indices of these functions and of all that they use, in an order that compiles.
  std::vector<std::size_t> needed_by(const std::vector<std::size_t>& functions) const;

  // Where brackets do not pair up. The declarations around each are kept.
  struct Flaw {
    std::size_t file;
    std::string message;
  };
  const std::vector<Flaw>& flaws() const { return flaws_; }

 private:
  std::vector<std::size_t> meant_by(const std::string& name, std::size_t user) const;
  std::vector<std::size_t> used_by(std::size_t user) const;

  std::vector<Declaration> all_;
  std::vector<Flaw> flaws_;
  std::map<std::string, std::vector<std::size_t>> by_name_;
};

}  // namespace hexcone::foreign
