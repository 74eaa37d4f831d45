#include "tools/generate/vector_kernel.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "base/text.hpp"
#include "tools/generate/lowering.hpp"

namespace hexcone::generate {
namespace {

using arithmetic::Graph;
using arithmetic::Id;

const std::map<arithmetic::Op, std::string_view> kForms{
    {arithmetic::Op::Add, "hn::Add({0}, {1})"},
    {arithmetic::Op::Multiply, "hn::Mul({0}, {1})"},
    {arithmetic::Op::MultiplyAdd, "hn::MulAdd({0}, {1}, {2})"},
    {arithmetic::Op::Divide, "hn::Div({0}, {1})"},
    {arithmetic::Op::Power, "power({0}, {1})"},
    {arithmetic::Op::SquareRoot, "hn::Sqrt({0})"},
    {arithmetic::Op::InverseSquareRoot, "inverse_sqrt({0})"},
    {arithmetic::Op::Exp2, "exp2({0})"},
    {arithmetic::Op::Log2, "log2({0})"},
    {arithmetic::Op::Sine, "sine({0})"},
    {arithmetic::Op::Cosine, "cosine({0})"},
    {arithmetic::Op::Atan2, "arc_tangent({0}, {1})"},
    {arithmetic::Op::Negate, "hn::Neg({0})"},
    {arithmetic::Op::Absolute, "hn::Abs({0})"},
    {arithmetic::Op::Minimum, "hn::Min({0}, {1})"},
    {arithmetic::Op::Maximum, "hn::Max({0}, {1})"},
    {arithmetic::Op::Saturate, "saturate({0})"},
    {arithmetic::Op::Floor, "hn::Floor({0})"},
    {arithmetic::Op::Less, "hn::Lt({0}, {1})"},
    {arithmetic::Op::LessOrEqual, "hn::Le({0}, {1})"},
    {arithmetic::Op::Equal, "hn::Eq({0}, {1})"},
    {arithmetic::Op::Select, "hn::IfThenElse({0}, {1}, {2})"},
    {arithmetic::Op::And, "hn::And({0}, {1})"},
    {arithmetic::Op::Or, "hn::Or({0}, {1})"},
    {arithmetic::Op::Not, "hn::Not({0})"}};

// Writes the operations that some results need, one to a line, in the forms that a CPU has.
class Writer {
  using Op = arithmetic::Op;

 public:
  explicit Writer(const Graph& graph) : nodes_(graph.nodes()) {}

  std::string name_of(Id id) {
    const arithmetic::Node& node = nodes_[id];
    if (is(Op::Constant, id)) return constant(node.value);
    if (is(Op::Input, id)) return fmt::format("in[{}]", node.operation.detail);
    if (is(Op::Copy, id)) return name_of(node.operands[0]);
    if (!names_.contains(id)) {
      const std::string value = expression(id);
      names_[id] = fmt::format("v{}", names_.size());
      lines += fmt::format("  const auto {} = {};\n", names_[id], value);
    }
    return names_[id];
  }

  std::string lines;
  std::set<float> exponents;

 private:
  bool is(Op op, Id id) const { return nodes_[id].operation.op == op; }
  bool is_number(Id id, double value) const {
    return is(Op::Constant, id) && nodes_[id].value == value;
  }
  Id operand(Id id, std::size_t place = 0) const { return nodes_[id].operands.at(place); }

  static std::string constant(double value) {
    if (std::isinf(value)) return value < 0 ? "all(-kInfinity)" : "all(kInfinity)";
    return fmt::format("all({}F)", float_literal(value));
  }

  // Named in order, so that the text does not depend on the compiler.
  std::string write(std::string_view form, std::array<Id, 3> operands) {
    std::array<std::string, 3> names;
    for (std::size_t i = 0; i < names.size(); ++i) names[i] = name_of(operands[i]);
    return fmt::format(fmt::runtime(form), names[0], names[1], names[2]);
  }

  // Over this, a mantissa's power needs too long a polynomial.
  bool has_tables(Id exponent) const {
    return is(Op::Constant, exponent) && nodes_[exponent].value > 0 && nodes_[exponent].value < 7;
  }

  std::string tabled_power(Id base, Id exponent) {
    const auto value = static_cast<float>(nodes_[exponent].value);
    exponents.insert(value);
    while (is(Op::Absolute, base)) base = operand(base);
    return fmt::format("power({0}, {1}, {1}Low, {1}High)", name_of(base), power_name(value));
  }

  std::string sum(Id a, Id b) {
    if (is_number(a, 0) || is_number(b, 0)) return name_of(is_number(a, 0) ? b : a);
    if (is(Op::Negate, a)) std::swap(a, b);
    return is(Op::Negate, b) ? write("hn::Sub({0}, {1})", {a, operand(b)})
                             : write(kForms.at(Op::Add), {a, b});
  }

  std::string product(Id a, Id b) {
    if (is_number(a, 1) || is_number(b, 1)) return name_of(is_number(a, 1) ? b : a);
    return write(kForms.at(Op::Multiply), {a, b});
  }

  std::string fused(Id a, Id b, Id c) {
    if (is_number(c, 0)) return product(a, b);
    if (is_number(a, 1) || is_number(b, 1)) return sum(is_number(a, 1) ? b : a, c);
    const auto take_sign = [&](Id& id) {
      if (!is(Op::Negate, id)) return false;
      id = operand(id);
      return true;
    };
    const bool negates = take_sign(a) != take_sign(b);
    const bool subtracts = take_sign(c);
    return write(fmt::format("hn::{}Mul{}({{0}}, {{1}}, {{2}})", negates ? "Neg" : "",
                             subtracts ? "Sub" : "Add"),
                 {a, b, c});
  }

  std::string expression(Id id) {
    const auto [a, b, c] = nodes_[id].operands;
    if (is(Op::Add, id)) return sum(a, b);
    if (is(Op::Multiply, id)) return product(a, b);
    if (is(Op::MultiplyAdd, id)) return fused(a, b, c);
    if (is(Op::Power, id) && has_tables(b)) return tabled_power(a, b);
    if (is(Op::Exp2, id) && is(Op::Multiply, a) && has_tables(operand(a)) &&
        is(Op::Log2, operand(a, 1)))
      return tabled_power(operand(operand(a, 1)), operand(a));
    if (is(Op::Select, id) && is_number(c, 0)) return write("hn::IfThenElseZero({0}, {1})", {a, b});
    if (is(Op::Select, id) && is_number(b, 0)) return write("hn::IfThenZeroElse({0}, {1})", {a, c});
    return write(kForms.at(nodes_[id].operation.op), {a, b, c});
  }

  const std::vector<arithmetic::Node>& nodes_;
  std::map<Id, std::string> names_;
};

// `input_of` numbers each component of each argument.
template <typename InputOf>
std::vector<Id> results_of(Graph& graph, const catalog::Catalog& catalog,
                           const catalog::Definition& function, const InputOf& input_of) {
  std::vector<arithmetic::Terms> arguments;
  for (const catalog::Variable& parameter : function.parameters) {
    arithmetic::Terms& components = arguments.emplace_back();
    for (std::size_t i = 0; i < static_cast<std::size_t>(width(parameter.type)); ++i) {
      const std::size_t input = input_of(arguments.size() - 1, i);
      components.push_back({&graph, graph.input(static_cast<std::uint32_t>(input))});
    }
  }
  std::vector<Id> results;
  for (const arithmetic::Term& it : lower(catalog, function, arguments)) results.push_back(it.id);
  return results;
}

// A graph has each formula once. So a channel depends on no other if it stays the same node when
// the others are made copies of it.
bool is_by_channel(const catalog::Catalog& catalog, const catalog::Definition& function) {
  using catalog::Type;
  const auto fits = [](const catalog::Variable& it) {
    return it.type == Type::Vec3 || it.type == Type::Float;
  };
  if (function.type != Type::Vec3 || function.parameters[0].type != Type::Vec3 ||
      !std::ranges::all_of(function.parameters, fits)) {
    return false;
  }
  Graph graph({});
  const std::vector<Id> apart =
      results_of(graph, catalog, function,
                 [](std::size_t argument, std::size_t i) { return 3 * argument + i; });
  for (std::size_t channel = 0; channel < 3; ++channel) {
    const std::vector<Id> alike =
        results_of(graph, catalog, function, [&](std::size_t argument, std::size_t) {
          return 3 * argument + (function.parameters[argument].type == Type::Vec3 ? channel : 0);
        });
    if (std::ranges::count(alike, apart[channel]) != 3) return false;
  }
  return true;
}

bool keeps_grey(const catalog::Catalog& catalog, const catalog::Definition& function) {
  Graph graph({});
  const std::vector<Id> results =
      results_of(graph, catalog, function, [&](std::size_t argument, std::size_t i) {
        return 4 * argument + (i == 3 || width(function.parameters[argument].type) < 3 ? i : 0);
      });
  return results.size() >= 3 && results[0] == results[1] && results[1] == results[2];
}

// Only products of a constant count as linear.
bool is_affine(const Graph& graph, Id id) {
  using arithmetic::Op;
  const auto op_of = [&](Id it) { return graph.nodes()[it].operation.op; };
  const auto [a, b, c] = graph.nodes()[id].operands;
  if (op_of(id) == Op::Constant || op_of(id) == Op::Input) return true;
  const bool scales = (op_of(id) == Op::Multiply || op_of(id) == Op::MultiplyAdd) &&
                      (op_of(a) == Op::Constant || op_of(b) == Op::Constant);
  return (scales || op_of(id) == Op::Add || op_of(id) == Op::Negate) && is_affine(graph, a) &&
         is_affine(graph, b) && is_affine(graph, c);
}

std::vector<float> affine_of(const catalog::Catalog& catalog, const catalog::Definition& function) {
  if (!is_from_colour_to_colour(function)) return {};
  Graph graph({});
  const std::vector<Id> results =
      results_of(graph, catalog, function, [](std::size_t, std::size_t i) { return i; });
  if (!std::ranges::all_of(results, [&](Id it) { return is_affine(graph, it); })) return {};
  // The graph works out a call on constants. The fourth is black.
  const auto at_corner = [&](std::size_t axis, std::size_t row) {
    arithmetic::Terms corner;
    for (std::size_t i = 0; i < 3; ++i)
      corner.push_back({&graph, graph.constant(i == axis ? 1 : 0)});
    const Id result = lower(catalog, function, {corner})[row].id;
    return graph.nodes()[result].value;
  };
  std::vector<float> rows;
  for (std::size_t i = 0; i < 12; ++i)
    rows.push_back(
        static_cast<float>(at_corner(i % 4, i / 4) - (i % 4 == 3 ? 0 : at_corner(3, i / 4))));
  return rows;
}

}  // namespace

bool is_from_colour_to_colour(const catalog::Definition& function) {
  return function.type == catalog::Type::Vec3 && function.parameters.size() == 1 &&
         function.parameters[0].type == catalog::Type::Vec3;
}

std::string power_name(float exponent) {
  std::string digits = fmt::format("{}", exponent);
  std::ranges::replace_if(
      digits, [](char c) { return c == '.' || c == '-'; }, '_');
  return "kPower" + digits;
}

VectorKernel vector_kernel(const catalog::Catalog& catalog, const catalog::Entry& function) {
  constexpr int kMostSlots = 26;
  const bool by_channel = is_by_channel(catalog, function.definition);
  Graph graph({.name = "cpu", .fuses = true});
  std::size_t inputs = 0;
  std::vector<Id> results =
      results_of(graph, catalog, function.definition, [&](std::size_t, std::size_t component) {
        return by_channel && component != 0 ? inputs - 1 : inputs++;
      });
  if (by_channel) results.resize(1);
  Writer writer(graph);
  std::vector<std::string> names;
  names.reserve(results.size());
  for (const Id result : results) names.push_back(writer.name_of(result));
  return {
      fmt::format("HWY_INLINE Values<{}> {}(const Values<{}>& in) {{\n{}  return {{{}}};\n}}\n",
                  results.size(), function.name(), inputs, writer.lines, fmt::join(names, ", ")),
      by_channel,
      keeps_grey(catalog, function.definition),
      affine_of(catalog, function.definition),
      is_from_colour_to_colour(function.definition) && !by_channel &&
          function.contract->slots <= kMostSlots,
      writer.exponents};
}

}  // namespace hexcone::generate
