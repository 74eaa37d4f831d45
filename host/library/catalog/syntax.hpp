#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The subset of GLSL that shaders/src is written in: constants, and functions made of declarations
// and one return. The tree keeps comments and layout, so each language can be written with them.
namespace hexcone::catalog {

// A number type's value is its count of components.
enum class Type { Bool = 0, Float = 1, Vec2 = 2, Vec3 = 3, Vec4 = 4 };

constexpr int width(Type type) { return static_cast<int>(type); }
std::string_view glsl_name(Type type);
std::optional<Type> type_named(std::string_view name);

// The components that a swizzle such as "xz" or "rgb" picks; none if it is not one of this type.
std::vector<int> swizzle_components(std::string_view swizzle, Type type);

struct Location {
  std::string file;
  int line = 0;
};

// Throws "file:line: reason".
[[noreturn]] void refuse(const Location& where, std::string_view reason);

struct Expression {
  enum class Kind { Literal, Name, Group, Call, Swizzle, Unary, Binary, Select };
  Kind kind = Kind::Literal;
  // The literal, name, function, type, swizzle or operator.
  std::string word;
  std::vector<Expression> operands;
  // The source text before, between and after the operands: one more than there are of them.
  std::vector<std::string> glue{""};
  Location where;
  int height = 1;
  Type type = Type::Float;  // set by check_types
};

struct Variable {
  Type type = Type::Float;
  std::string name;
};

// `type name = value;`, or `return value;` when the name is empty.
struct Statement {
  std::string before;  // layout and comments
  Variable variable;
  Expression value;
  std::string before_value;
};

// A function, or a constant: no parameters, and its declaration as its only statement.
struct Definition {
  bool is_constant = false;
  std::string comment;
  Type type = Type::Float;
  std::string name;
  std::vector<Variable> parameters;
  std::vector<Statement> body;
  std::string before_brace;
  Location where;
};

struct SourceFile {
  std::string name;
  std::string heading;  // the opening comment, if a blank line sets it apart
  std::vector<Definition> definitions;
};

// "vec3 hx_name(vec3 rgb)"
std::string glsl_signature(const Definition& function);

}  // namespace hexcone::catalog
