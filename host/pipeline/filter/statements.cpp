#include "pipeline/filter/statements.hpp"

#include <fmt/ranges.h>

#include "base/text.hpp"
#include "pipeline/filter/text.hpp"

namespace hexcone::filter {
namespace {

std::string clamped(const std::string& value, glm::vec2 ends) {
  if (ends.y == kUnbounded) return value;
  return fmt::format("clamp({}, {}, {})", value, float_literal(ends.x), float_literal(ends.y));
}

// Between steps a colour stays in linear light or in sRGB, whichever it was left in. Clamping is
// the same in both.
class StatementWriter {
 public:
  StatementWriter(const catalog::Space& from, Amounts amounts) : space_(&from), amounts_(amounts) {}

  void add(const Step& step) {
    const catalog::Space& srgb = catalog::Spaces::built_in().all().front();
    if (amounts_ == Amounts::AsNumbers) text_ += fmt::format("  // {}\n", filter_text({step}));
    if (!step.clips && domain_of(step).y != kUnbounded) {
      move_to(base_rgb_of(space_of(step)));
      value_ = clamped(value_, domain_of(step));
    }
    const bool fades = has_opacity(step) && !is_always(step.amounts[0].a, 1);
    if (fades) {
      move_to(srgb);
      declare("under");
    }
    const std::string under = value_;
    move_to(space_of(step));
    if (step.space) {
      adjust(step);
    } else {
      call(step);
    }
    space_ = &result_space_of(step);
    move_to(fades ? srgb : base_rgb_of(*space_));
    if (step.clips) value_ = clamped(value_, {0, 1});
    if (fades) value_ = fmt::format("mix({}, {}, {})", under, value_, amount(step, 0, "w"));
    declare("colour");
    ++index_;
  }

  std::string finish(const catalog::Space& to) {
    move_to(to);
    return fmt::format("{}  return {};\n", text_, value_);
  }

 private:
  void move_to(const catalog::Space& space) {
    value_ = nested_calls(route(*space_, space), value_);
    space_ = &space;
  }

  void declare(std::string_view stem) {
    if (value_.find('(') == std::string::npos) return;
    const std::string name = fmt::format("{}{}", stem, index_ + 1);
    text_ += fmt::format("  vec3 {} = {};\n", name, value_);
    value_ = name;
  }

  bool is_always(float amount, float number) const {
    return amounts_ == Amounts::AsNumbers && amount == number;
  }

  std::string amount(const Step& step, std::size_t parameter, std::string_view swizzle) const {
    if (amounts_ == Amounts::AsUniforms)
      return fmt::format("{}.{}", uniform_name(index_, parameter), swizzle);
    std::vector<std::string> numbers;
    for (const int i : catalog::swizzle_components(swizzle, catalog::Type::Vec4))
      numbers.push_back(float_literal(step.amounts[parameter][i]));
    if (numbers.size() == 1) return numbers[0];
    return fmt::format("vec{}({})", numbers.size(), fmt::join(numbers, ", "));
  }

  void call(const Step& step) {
    const std::vector<Parameter> parameters = parameters_of(step);
    for (std::size_t i = 0; i < parameters.size(); ++i)
      value_ += ", " + amount(step, i, fmt::format("{:.{}}", "xyz", parameters[i].width));
    value_ = fmt::format("{}({})", step.function->name(), value_);
    if (step.function->definition.type == catalog::Type::Float) value_ = "vec3(" + value_ + ")";
  }

  // Turns the hue, and scales another channel from its neutral value.
  std::string adjusted(const Step& step, std::size_t index) const {
    const catalog::Channel& channel = step.space->channels[index];
    std::string before = fmt::format("{}.{}", value_, std::string_view("xyz")[index]);
    const std::string by = amount(step, index, "x");
    const bool is_hue = channel.name == "hue";
    if (is_always(step.amounts[index].x, is_hue ? 0 : 1)) return before;
    if (is_hue) return fmt::format("{} + {}", before, by);
    return clamped(channel.neutral == 0 ? fmt::format("{} * {}", before, by)
                                        : fmt::format("({0} - {1}) * {2} + {1}", before,
                                                      float_literal(channel.neutral), by),
                   limits_of(step, index));
  }

  void adjust(const Step& step) {
    declare("channels");
    value_ =
        fmt::format("vec3({}, {}, {})", adjusted(step, 0), adjusted(step, 1), adjusted(step, 2));
  }

  const catalog::Space* space_;
  Amounts amounts_;
  std::size_t index_ = 0;
  std::string value_ = "colour";
  std::string text_;
};

}  // namespace

std::string uniform_name(std::size_t step, std::size_t parameter) {
  return fmt::format("amount{}_{}", step, parameter);
}

std::string statements_of(const Chain& chain, const catalog::Space& from, const catalog::Space& to,
                          Amounts amounts) {
  StatementWriter writer(from, amounts);
  for (const Step& step : chain) writer.add(step);
  return writer.finish(to);
}

}  // namespace hexcone::filter
