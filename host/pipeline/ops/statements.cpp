#include "pipeline/ops/statements.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "base/text.hpp"
#include "pipeline/ops/matrices.hpp"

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

std::string plus(const std::string& term) {
  return term[0] == '-' ? " - " + term.substr(1) : " + " + term;
}

class StatementWriter {
 public:
  StatementWriter(std::string argument, Amounts amounts, std::size_t longest)
      : value_(std::move(argument)), amounts_(amounts), longest_(longest) {}

  void add(const Ops& ops) {
    for (const Op& op : ops) {
      if (!op.stages.empty() && amounts_ == Amounts::AsNumbers && !is_expression()) {
        declare();
        comment_ = op.stages;
      }
      if (value_.size() > longest_ && !std::holds_alternative<Clamp>(op.action)) declare();
      std::visit([&](const auto& it) { write(it); }, op.action);
    }
  }

  void take_alpha() {
    alpha_ = value_ + ".a";
    value_ += ".rgb";
  }

  Statements finish() {
    statement("return " + (alpha_.empty() ? value_ : fmt::format("vec4({}, {})", value_, alpha_)));
    return result_;
  }

  const std::string& expression() const {
    if (!result_.body.empty()) throw std::logic_error("this is no route");
    return value_;
  }

 private:
  bool is_expression() const { return longest_ == std::string::npos; }

  void statement(const std::string& text) {
    std::string words = fmt::to_string(fmt::join(std::exchange(comment_, {}), ", then "));
    // A step of a filter is spelled as it is typed.
    if (words.substr(0, words.find(' ')).find('(') == std::string::npos && !words.empty())
      words[0] = upper_case(words)[0];
    if (!words.empty()) result_.body += fmt::format("  // {}.\n", words);
    result_.body += fmt::format("  {};\n", text);
  }

  std::string variable(std::string_view type, std::string_view stem, const std::string& value) {
    const std::string name = fmt::format("{}{}", stem, ++variables_);
    statement(fmt::format("{} {} = {}", type, name, value));
    return name;
  }

  const std::string& declare() {
    if (!std::ranges::all_of(value_, is_word_character))
      value_ = variable(glsl_name(type_), "colour", value_);
    is_sum_ = false;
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
    if (is_sum_) value_ += plus(amount(offset));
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
    if (function.parameters[0].type == catalog::Type::Float) value_ = as_number();
    wrap(function.name, further);
    if (call.is_key()) {
      const std::string keyed = variable("vec4", "keyed", value_);
      value_ = keyed + ".rgb";
      alpha_ += " * " + keyed + ".a";
      return;
    }
    if (function.type == catalog::Type::Float) {
      number_ = value_;
      wrap("vec3");
    }
    type_ = std::max(function.type, catalog::Type::Vec3);
  }

  // Of a value that is a grey.
  std::string as_number() { return value_ == "vec3(" + number_ + ")" ? number_ : declare() + ".r"; }

  void write(const Opacity& it) { alpha_ += " * " + amount(glm::dvec4(it.factor), 1); }

  void write(const Masked& it) {
    const std::string colour = declare();
    if (changes_alpha(it.inside) || changes_alpha(it.outside)) declare_alpha();
    const std::string alpha = alpha_;
    add(it.mask);
    const std::string mask = variable("float", "mask", as_number());
    const auto side = [&](const Ops& ops) {
      value_ = colour;
      alpha_ = alpha;
      add(ops);
      if (alpha_ != alpha) declare_alpha();
      return std::pair(declare(), alpha_);
    };
    const auto [inside, alpha_inside] = side(it.inside);
    const auto [outside, alpha_outside] = side(it.outside);
    // Unlike some drivers' mix(), this gives each side exactly.
    const auto mixed = [&](const std::string& a, const std::string& b) {
      return a == b ? a : fmt::format("{0} * abs(1.0 - {2}) + {1} * {2}", a, b, mask);
    };
    if (alpha_inside != alpha_outside)
      alpha_ = variable("float", "alpha", mixed(alpha_outside, alpha_inside));
    value_ = mixed(outside, inside);
    is_sum_ = outside != inside;
  }

  void declare_alpha() {
    if (alpha_.find(' ') != std::string::npos) alpha_ = variable("float", "alpha", alpha_);
  }

  void write(const Affine& it) {
    const MatrixForm form = form_of(it);
    if (form == MatrixForm::Scale) return scale(it.diagonal(), it.offset);
    if (form == MatrixForm::Full) return write_in_full(it);
    const double gain = (it.matrix * dvec3(1)).x;
    const bool only_mixes = std::abs(gain - 1) < 1e-9 && it.offset == dvec3(0);
    if (is_expression() || (only_mixes && form == MatrixForm::FromGreen)) {
      write_from_green(it.matrix / gain);
      return scale(dvec3(gain), it.offset);
    }
    const std::string colour = declare();
    const std::string offset =
        is_always(it.offset, 0) ? "" : plus(amount(glm::dvec4(it.offset.x), 1));
    if (form == MatrixForm::FromGreen) {
      const std::string columns = columns_from_green(it.matrix);
      return wrap("hx_from_grey", fmt::format("{}, {}.g * {}{}", columns, colour,
                                              amount(glm::dvec4(gain), 1), offset));
    }
    const std::string kept = amount(glm::dvec4(it.matrix[0][0] - it.matrix[0][1]), 1);
    const std::string weights = amount({it.matrix[0][1], it.matrix[1][0], it.matrix[2][0], 0}, 3);
    value_ = fmt::format("{0} * {1} + (dot({0}, {2}){3})", colour, kept, weights, offset);
    if (offset.empty()) value_ = fmt::format("{0} * {1} + dot({0}, {2})", colour, kept, weights);
    is_sum_ = true;
  }

  std::string columns_from_green(const glm::dmat3& matrix) {
    const std::string less_red = amount({-matrix[0], 0}, 3);
    return fmt::format(",{0}{1},{0}{2}", is_expression() ? " " : "\n      ", less_red,
                       amount({-matrix[2], 0}, 3));
  }

  void write_from_green(const glm::dmat3& matrix) {
    const catalog::Entry* function =
        amounts_ == Amounts::AsNumbers ? function_for(matrix) : nullptr;
    function != nullptr ? wrap(function->name())
                        : wrap("hx_from_green", columns_from_green(matrix));
  }

  // With the offset innermost, each product is fused into a sum.
  void write_in_full(const Affine& it) {
    const std::string colour = declare();
    std::array<std::string, 3> terms;
    for (std::size_t i = 0; i < 3; ++i)
      terms.at(i) = fmt::format("{}.{} * {}", colour, "xyz"[i],
                                amount({it.matrix[static_cast<int>(i)], 0}, 3));
    if (!is_always(it.offset, 0))
      terms[2] = fmt::format("({}{})", terms[2], plus(amount(it.offset)));
    value_ = fmt::format("{}\n      + ({}\n      + {})", terms[0], terms[1], terms[2]);
    is_sum_ = true;
  }

  void write(const Clamp& it) {
    if (it.low == dvec3(it.low.x) && it.high == dvec3(it.high.x)) {
      value_ = clamp_text(value_, it.low.x, it.high.x);
      is_sum_ = is_sum_ && it.low.x == -kNoEnd && it.high.x == kNoEnd;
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
  std::string alpha_;                 // a product; empty if there is none
  std::string number_;                // the last call that gave one
  std::vector<std::string> comment_;  // for the next statement
  catalog::Type type_ = catalog::Type::Vec3;
  bool is_sum_ = false;  // then the value may need brackets
  Amounts amounts_;
  std::size_t longest_;
  int variables_ = 0;
};

}  // namespace

Statements statements_of(const Ops& ops, Amounts amounts, bool has_alpha) {
  // With one more call around it, a value still fits a line.
  constexpr std::size_t kLongestValue = 52;
  StatementWriter writer("colour", amounts, kLongestValue);
  if (has_alpha) writer.take_alpha();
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
