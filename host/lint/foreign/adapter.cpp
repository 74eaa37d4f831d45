#include "lint/foreign/adapter.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/text.hpp"
#include "lint/foreign/types.hpp"

namespace hexcone::foreign {
namespace {

class Builder {
 public:
  Builder(const Prototype& function, const CallShape& wanted, languages::Language language)
      : function_(function), wanted_(wanted), language_(language) {}

  // `channel` picks one component of the colour for a scalar function; -1 passes all of it.
  std::optional<std::string> call(int channel) {
    const std::optional<std::vector<std::string>> values = read_values(channel);
    if (!values) return std::nullopt;
    std::vector<std::string> arguments;
    std::vector<std::string> results;
    int result_width = 0;
    auto value = values->begin();
    for (const Parameter& parameter : function_.parameters) {
      if (!parameter.fixed.empty()) {
        arguments.push_back(fixed_value(parameter));
        continue;
      }
      if (parameter.is_read && value == values->end()) break;
      arguments.push_back(parameter.is_read ? *value++
                                            : literal(kernel::Value(0), parameter.width));
      if (!parameter.is_written && parameter.fields.empty()) continue;
      if (parameter.width == 0) return std::nullopt;
      arguments.back() = variable_for(parameter, arguments.back());
      if (!parameter.is_written) continue;
      results.push_back(floats_of(parameter, arguments.back()));
      result_width += parameter.width;
    }
    const std::string invocation =
        fmt::format("{}({})", function_.symbol, fmt::join(arguments, ", "));
    if (const Parameter& result = function_.result; result.width != 0) {
      result_width = result.width;
      results = {floats_of(
          result, declare(result.fields.empty() ? type(result.width) : result.type, invocation))};
    } else {
      body += fmt::format("  {};\n", invocation);
      distance += 1;
    }
    return as_wanted(results, result_width, channel < 0 ? width(wanted_.signature.result) : 1);
  }

  std::string fixed_value(const Parameter& parameter) const {
    if (parameter.width > 1) return literal(kernel::Value(0), parameter.width);
    return fmt::format("{}({})", built_in_type(parameter.type).value().scalar, parameter.fixed);
  }

  // Alpha is passed on, or dropped.
  std::optional<std::string> as_wanted(const std::vector<std::string>& results, int result_width,
                                       int needed) {
    if (needed == 4 && result_width == 3 &&
        wanted_.signature.arguments == std::vector{catalog::Type::Vec4}) {
      distance += 2;
      return fmt::format("{}({}, hx_value0.w)", type(4), fmt::join(results, ", "));
    }
    if (result_width != needed && (needed != 3 || result_width != 4)) return std::nullopt;
    return fmt::format("{}({}){}", type(result_width), fmt::join(results, ", "),
                       result_width == needed ? "" : ".xyz");
  }

  std::string declare(std::string_view its_type, const std::string& value = "") {
    std::string name = fmt::format("hx_local{}", locals_++);
    body += fmt::format("  {} {}{}{};\n", its_type, name, value.empty() ? "" : " = ", value);
    return name;
  }

  std::string_view type(int size) const {
    return type_name(static_cast<catalog::Type>(size), language_);
  }

  // Statements that take a variable from our encoding to theirs, and back.
  void encode(const std::string& variable, int size, const ChannelEncoding& encoding) {
    if (encoding.is_ours()) return;
    body += fmt::format("  {0} = {0} * {1} + {2};\n", variable, literal(encoding.scale, size),
                        literal(encoding.offset, size));
    if (size > 1) body += fmt::format("  {0} = {0}.{1};\n", variable, swizzle(encoding, size));
  }

  void decode(const std::string& variable, int size, const ChannelEncoding& encoding) {
    if (encoding.is_ours()) return;
    if (size > 1) body += fmt::format("  {0}.{1} = {0};\n", variable, swizzle(encoding, size));
    body += fmt::format("  {0} = ({0} - {1}) / {2};\n", variable, literal(encoding.offset, size),
                        literal(encoding.scale, size));
  }

  std::string body;
  int distance = 0;

 private:
  std::string variable_for(const Parameter& parameter, const std::string& value) {
    std::string floats = declare(type(parameter.width), value);
    if (parameter.fields.empty()) return floats;
    std::string structure = declare(parameter.type);
    std::string_view letters = "xyzw";
    for (const Field& field : parameter.fields) {
      body += fmt::format("  {}.{} = {}.{:.{}};\n", structure, field.name, floats, letters,
                          field.width);
      letters.remove_prefix(static_cast<std::size_t>(field.width));
    }
    return structure;
  }

  static std::string floats_of(const Parameter& parameter, const std::string& variable) {
    std::vector<std::string> fields;
    fields.reserve(parameter.fields.size());
    for (const Field& field : parameter.fields) fields.push_back(variable + "." + field.name);
    return fields.empty() ? variable : fmt::to_string(fmt::join(fields, ", "));
  }

  static std::string swizzle(const ChannelEncoding& encoding, int size) {
    std::string letters;
    for (const int channel : encoding.order) letters += "xyzw"[channel];
    return letters.substr(0, static_cast<std::size_t>(size));
  }

  std::string literal(const kernel::Value& value, int size) const {
    std::string numbers = float_literal(value.x);
    for (int i = 1; i < size; ++i) numbers += ", " + float_literal(value[i]);
    return fmt::format("{}({})", type(size), numbers);
  }

  // An expression for each parameter that the function reads, up to those with defaults.
  std::optional<std::vector<std::string>> read_values(int channel) {
    std::vector<Parameter> read = function_.parameters;
    std::erase_if(read, [](const Parameter& it) { return !it.is_read || !it.fixed.empty(); });
    std::vector<std::string> values;
    const auto takes = [&](std::size_t ahead, int size) {
      return values.size() + ahead < read.size() && read[values.size() + ahead].width == size;
    };
    for (std::size_t place = 0; place < wanted_.signature.arguments.size(); ++place) {
      const std::size_t i = wanted_.conventions.swaps_colours && place < 2 ? 1 - place : place;
      const bool is_picked = channel >= 0 && wanted_.signature.arguments[i] == catalog::Type::Vec3;
      const int size = is_picked ? 1 : width(wanted_.signature.arguments[i]);
      const std::string value =
          fmt::format("hx_value{}{}", i, is_picked ? fmt::format("[{}]", channel) : "");
      if (takes(0, size)) {
        values.push_back(value);
      } else if (size == 3 && takes(0, 4)) {
        values.push_back(fmt::format("{}({}, 1.0)", type(4), value));
        distance += 2;
      } else if (size == 3 && takes(0, 1) && takes(1, 1) && takes(2, 1)) {
        values.insert(values.end(), {value + ".x", value + ".y", value + ".z"});
        distance += 4;
      } else if (size == 3 && takes(0, 1) && takes(1, 2)) {
        values.insert(values.end(), {value + ".x", value + ".yz"});
        distance += 4;
      } else {
        return std::nullopt;
      }
    }
    if (values.size() < read.size() && !read[values.size()].has_default) return std::nullopt;
    return values;
  }

  const Prototype& function_;
  const CallShape& wanted_;
  languages::Language language_;
  int locals_ = 0;
};

std::optional<Adapter> build(const Prototype& function, const CallShape& wanted,
                             languages::Language language, const std::string& name,
                             bool by_channel) {
  Builder builder(function, wanted, language);
  const std::vector<catalog::Type>& types = wanted.signature.arguments;
  for (std::size_t i = 0; i < types.size(); ++i)
    builder.encode(fmt::format("hx_value{}", i), width(types[i]),
                   wanted.conventions.arguments.at(i));
  std::vector<std::string> parts;
  for (const int channel : by_channel ? std::vector{0, 1, 2} : std::vector{-1}) {
    const std::optional<std::string> part = builder.call(channel);
    if (!part) return std::nullopt;
    parts.push_back(*part);
  }
  const int size = width(wanted.signature.result);
  const std::string result = builder.declare(
      builder.type(size), fmt::format("{}({})", builder.type(size), fmt::join(parts, ", ")));
  builder.decode(result, size, wanted.conventions.result);

  std::vector<std::string> parameters;
  parameters.reserve(types.size());
  for (const catalog::Type type : types) {
    parameters.push_back(
        fmt::format("{} hx_value{}", type_name(type, language), parameters.size()));
  }
  return Adapter{fmt::format("{} {}({}) {{\n{}  return {};\n}}\n", builder.type(size), name,
                             fmt::join(parameters, ", "), builder.body, result),
                 wanted.signature, builder.distance + (by_channel ? 8 : 0), by_channel,
                 function.declaration};
}

}  // namespace

std::optional<Adapter> adapt(const Prototype& function, const CallShape& wanted,
                             languages::Language language, const std::string& name) {
  std::optional<Adapter> whole = build(function, wanted, language, name, false);
  if (whole || !wanted.is_per_channel) return whole;
  return build(function, wanted, language, name, true);
}

}  // namespace hexcone::foreign
