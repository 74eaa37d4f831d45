#include "pipeline/ops/statements.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <glm/matrix.hpp>
#include <stdexcept>

#include "base/text.hpp"

namespace hexcone::ops {
namespace {

using glm::dvec3;

bool is_near(const glm::dmat3& a, const glm::dmat3& b) {
  return distance(a[0], b[0]) + distance(a[1], b[1]) + distance(a[2], b[2]) < 1e-9;
}

// The library's function that is this matrix, if it has one.
const catalog::Entry* function_for(const glm::dmat3& matrix) {
  const catalog::Primaries& rec709 = catalog::linear().rgb.primaries;
  for (const catalog::Space& space : catalog::Spaces::built_in().all()) {
    if (space.parent != &catalog::linear() || space.gamut != catalog::Gamut::Own) continue;
    if (is_near(matrix, matrix_between(rec709, space.rgb.primaries))) return space.there.back();
    if (is_near(matrix, matrix_between(space.rgb.primaries, rec709))) return space.back.front();
  }
  return nullptr;
}

// fp32 would take a larger one for infinity, which no language can spell.
std::string number_text(double value) {
  return float_literal(std::abs(value) < 1e-12 ? 0 : std::clamp(value, -1e38, 1e38));
}

std::string vector_text(glm::dvec4 value, int width) {
  if (width == 1) return number_text(value.x);
  std::vector<std::string> numbers(static_cast<std::size_t>(width));
  for (int i = 0; i < width; ++i) numbers[static_cast<std::size_t>(i)] = number_text(value[i]);
  return fmt::format("vec{}({})", width, fmt::join(numbers, ", "));
}

std::string clamp_text(const std::string& value, double low, double high) {
  if (low == -kNoEnd && high == kNoEnd) return value;
  if (high == kNoEnd) return fmt::format("max({}, {})", value, number_text(low));
  if (low == -kNoEnd) return fmt::format("min({}, {})", value, number_text(high));
  return fmt::format("clamp({}, {}, {})", value, number_text(low), number_text(high));
}

class StatementWriter {
 public:
  StatementWriter(std::string argument, Amounts amounts, std::size_t longest)
      : value_(std::move(argument)), amounts_(amounts), longest_(longest) {}

  void add(const Ops& ops) {
    for (const Op& op : ops) {
      if (value_.size() > longest_) declare();
      std::visit([&](const auto& it) { write(it); }, op.action);
    }
  }

  Statements finish() {
    result_.body += fmt::format("  return {};\n", value_);
    return result_;
  }

  const std::string& expression() const {
    if (!result_.body.empty()) throw std::logic_error("this is no route");
    return value_;
  }

 private:
  std::string variable(std::string_view type, std::string_view stem, const std::string& value) {
    const std::string name = fmt::format("{}{}", stem, ++variables_);
    result_.body += fmt::format("  {} {} = {};\n", type, name, value);
    return name;
  }

  const std::string& declare() {
    if (!std::ranges::all_of(value_, is_word_character))
      value_ = variable(glsl_name(type_), "colour", value_);
    return value_;
  }

  std::string amount(glm::dvec4 value, int width) {
    if (amounts_ == Amounts::AsNumbers) return vector_text(value, width);
    const std::string name = fmt::format("amount{}", result_.uniforms.size());
    result_.uniforms[name] = value;
    return fmt::format("{}.{:.{}}", name, "xyzw", width);
  }

  std::string amount(dvec3 value) {
    const bool is_even = amounts_ == Amounts::AsNumbers && value == dvec3(value.x);
    return amount({value, 0}, is_even ? 1 : 3);
  }

  bool is_always(dvec3 value, double number) const {
    return amounts_ == Amounts::AsNumbers && glm::vec3(value) == glm::vec3(dvec3(number));
  }

  void scale(dvec3 gain, dvec3 offset) {
    if (!is_always(gain, 1)) {
      if (is_sum_) value_ = "(" + value_ + ")";
      value_ += " * " + amount(gain);
    }
    is_sum_ = !is_always(offset, 0);
    if (is_sum_) value_ += " + " + amount(offset);
  }

  void wrap(std::string_view function, const std::string& further = "") {
    value_ = fmt::format("{}({}{})", function, value_, further);
    is_sum_ = false;
  }

  void write(const Call& call) {
    const catalog::Definition& function = call.function->definition;
    std::string further;
    for (std::size_t i = 0; i < call.amounts.size(); ++i)
      further += ", " + amount(call.amounts[i], width(function.parameters.at(i + 1).type));
    wrap(function.name, further);
    if (function.type == catalog::Type::Float) wrap("vec3");
    type_ = std::max(function.type, catalog::Type::Vec3);
  }

  void write(const Affine& it) {
    if (it.is_diagonal()) return scale(it.diagonal(), it.offset);
    const dvec3 white = it.matrix * dvec3(1);
    const bool keeps_greys = white.x > 1e-6 && distance(white / white.x, dvec3(1)) < 1e-9;
    if (!keeps_greys) {
      const std::string colour = declare();
      const glm::dmat3 rows = transpose(it.matrix);
      std::vector<std::string> sums(3);
      for (int i = 0; i < 3; ++i)
        sums[static_cast<std::size_t>(i)] =
            fmt::format("dot({}, {})", colour, amount({rows[i], 0}, 3));
      value_ = fmt::format("\n      {}", fmt::join(sums, ",\n      "));
      wrap("vec3");
      return scale(dvec3(1), it.offset);
    }
    const glm::dmat3 matrix = it.matrix / white.x;
    if (const catalog::Entry* function = function_for(matrix)) {
      wrap(function->name());
    } else {
      const std::string less_red = amount({-matrix[0], 0}, 3);
      wrap("hx_from_green", fmt::format(", {}, {}", less_red, amount({-matrix[2], 0}, 3)));
    }
    scale(dvec3(white.x), it.offset);
  }

  void write(const Clamp& it) {
    if (it.low == dvec3(it.low.x) && it.high == dvec3(it.high.x)) {
      value_ = clamp_text(value_, it.low.x, it.high.x);
      return;
    }
    const std::string colour = declare();
    const auto channel = [&](int i) {
      return clamp_text(fmt::format("{}.{}", colour, "xyz"[i]), it.low[i], it.high[i]);
    };
    value_ = fmt::format("vec3({}, {}, {})", channel(0), channel(1), channel(2));
  }

  void write(const Lookup& it) {
    result_.lookups.push_back(it);
    wrap(fmt::format("hx_lut{}", result_.lookups.size()));
  }

  void write(const Watch& /*watch*/) {}

  void write(const Fade& it) {
    const std::string under = declare();
    add(it.inner);
    value_ = fmt::format("{}, {}", under, value_);
    wrap("mix", ", " + amount(glm::dvec4(it.opacity), 1));
  }

  void write(const Headroom& it) {
    const std::string colour = declare();
    const std::string most = fmt::format("max(max({0}.r, {0}.g), max({0}.b, 1.0))", colour);
    const std::string least =
        it.lifts ? variable("float", "least",
                            fmt::format("min(min({0}.r, {0}.g), min({0}.b, 0.0))", colour))
                 : "";
    const std::string span = variable("float", "span", it.lifts ? most + " - " + least : most);
    // A quotient may round to just over 1.
    value_ = it.lifts ? fmt::format("min(({} - {}) / {}, 1.0)", colour, least, span)
                      : fmt::format("{} / {}", colour, span);
    is_sum_ = false;
    add(it.inner);
    value_ = fmt::format("{} * {}{}{}", declare(), span, it.lifts ? " + " : "", least);
    is_sum_ = it.lifts;
  }

  Statements result_;
  std::string value_;
  catalog::Type type_ = catalog::Type::Vec3;
  bool is_sum_ = false;  // then the value may need brackets
  Amounts amounts_;
  std::size_t longest_;
  int variables_ = 0;
};

}  // namespace

Statements statements_of(const Ops& ops, Amounts amounts) {
  // With one more call around it, a value still fits a line.
  constexpr std::size_t kLongestValue = 52;
  StatementWriter writer("colour", amounts, kLongestValue);
  writer.add(ops);
  return writer.finish();
}

std::string expression_of(const Ops& route, const std::string& argument) {
  StatementWriter writer(argument, Amounts::AsNumbers, std::string::npos);
  writer.add(route);
  return writer.expression();
}

catalog::Entries calls_in(const std::string& text) {
  std::map<std::size_t, const catalog::Entry*, std::greater<>> innermost_first;
  for (const catalog::Entry& entry : catalog::Catalog::built_in().entries()) {
    if (const std::size_t at = text.find(entry.name() + "("); at != std::string::npos)
      innermost_first[at] = &entry;
  }
  catalog::Entries calls;
  for (const auto& it : innermost_first) calls.push_back(it.second);
  return calls;
}

}  // namespace hexcone::ops
