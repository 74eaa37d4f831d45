#pragma once

#include <optional>

#include "lint/foreign/declarations.hpp"

namespace hexcone::foreign {

struct Field {
  std::string name;
  int width = 0;
};

// A parameter, or a result.
struct Parameter {
  int width = 0;  // its count of floats; 0 for any other type
  std::string type{};
  std::vector<Field> fields{};  // of a structure that holds three or four floats
  bool is_read = true;
  bool is_written = false;
  bool has_default = false;
  bool is_used = true;
  std::string name{};
  std::string fixed{};  // an expression that it is always given
};

struct Prototype {
  std::string name;
  std::string scope;   // its namespace, such as "a::b::"
  std::string symbol;  // that the compiler knows it by
  std::string text;    // as it is shown
  std::string place;   // "file:line"
  Parameter result;
  std::vector<Parameter> parameters;
  std::size_t declaration = 0;
  bool has_spare = false;  // its last float, such as an opacity, is fixed at 1

  // Such as "mode = 2", for each parameter that is fixed, and matters.
  std::vector<std::string> settings() const;
};

Prototype prototype_of(const Declarations& declarations, std::size_t index, const Source& source);

// The function with its flags fixed at each value that it tells apart, or else itself. A flag is a
// bool, or a whole number that it compares with a constant.
std::vector<Prototype> with_each_flag(const Prototype& function, const Declarations& declarations);

// With 0 for each parameter that it never reads. None if it reads them all, or no other.
std::optional<Prototype> with_unused_fixed(Prototype function);

// None unless it reads a float last, after something else.
std::optional<Prototype> with_spare_fixed(Prototype function);

}  // namespace hexcone::foreign
