#include "foreign/shader.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <numbers>

#include "kernel/translation.hpp"
#include "support/error.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace hexcone::foreign {
namespace {

using catalog::Type;

bool is_per_channel(const conformance::Reference& reference) {
  if (reference.signature.arguments[0] != Type::Vec3 || reference.signature.result != Type::Vec3) {
    return false;
  }
  const auto of = [&](double x, double y, double z) {
    return reference.evaluate({kernel::Value(x, y, z, 0), kernel::Value(0.5)});
  };
  const kernel::Value mixed = of(0.2, 0.5, 0.7);
  return mixed.x == of(0.2, 0.2, 0.2).y && mixed.y == of(0.5, 0.5, 0.5).z &&
         mixed.z == of(0.7, 0.7, 0.7).x;
}

// None if it takes or gives anything but floats.
std::optional<Wanted> own_shape(const Prototype& function) {
  Wanted wanted;
  int written = 0;
  for (const Parameter& parameter : function.parameters) {
    if (parameter.has_default) break;
    if (parameter.width == 0) return std::nullopt;
    if (parameter.is_read) wanted.signature.arguments.push_back(static_cast<Type>(parameter.width));
    if (parameter.is_written) written += parameter.width;
  }
  const int result = function.result_width != 0 ? function.result_width : written;
  const std::size_t count = wanted.signature.arguments.size();
  if (result == 0 || result > 4 || count == 0) return std::nullopt;
  if (count > kernel::kMostArguments) return std::nullopt;
  wanted.signature.result = static_cast<Type>(result);
  return wanted;
}

// The overload for three channels is the one that compares with the library's.
Wanted usual_shape(const std::vector<Prototype>& overloads) {
  std::optional<Wanted> best;
  for (const Prototype& function : overloads) {
    const std::optional<Wanted> shape = own_shape(function);
    if (shape && (!best || shape->signature.arguments[0] == Type::Vec3)) best = shape;
  }
  if (best) return *best;
  throw InputError("{}: {} must take one to five floats or vectors, and give one",
                   overloads[0].place, overloads[0].text);
}

Adapter nearest_adapter(const std::vector<Prototype>& overloads, const Wanted& wanted,
                        languages::Language language, const std::string& name) {
  std::optional<Adapter> best;
  for (const Prototype& function : overloads) {
    const std::optional<Adapter> adapter = adapt(function, wanted, language, name);
    if (adapter && (!best || adapter->distance < best->distance)) best = adapter;
  }
  if (best) return *best;
  std::vector<std::string_view> types;
  for (const Type type : wanted.signature.arguments) types.push_back(type_name(type, language));
  throw InputError(
      "{}: {} cannot stand for a function that takes ({}) and gives {}. "
      "If a type is your engine's own, define it with -D.",
      overloads[0].place, overloads[0].text, fmt::join(types, ", "),
      type_name(wanted.signature.result, language));
}

std::string squeezed(std::string_view name) {
  std::string letters = lower_case(name);
  std::erase(letters, '_');
  return letters;
}

// The longest that fits, so that srgb2xyz is not taken for anything shorter.
const catalog::Entry* conversion_ending(const std::string& letters) {
  const catalog::Entry* best = nullptr;
  for (const catalog::Entry* entry : catalog::Catalog::built_in().functions()) {
    const std::string ours = entry->short_name();
    const std::size_t to = ours.find("_to_");
    if (to == std::string::npos) continue;
    for (const char* joint : {"to", "2"}) {
      if (!letters.ends_with(squeezed(ours.substr(0, to) + joint + ours.substr(to + 4)))) continue;
      if (best == nullptr || ours.size() > best->short_name().size()) best = entry;
    }
  }
  return best;
}

}  // namespace

Wanted wanted_for(const conformance::Check& check, double hue_unit) {
  return {check.signature(), is_per_channel(check.reference), check.method.hue, hue_unit};
}

double hue_unit_named(std::string_view name) {
  constexpr std::array<double, 3> kTurn{1, 360, 2 * std::numbers::pi};
  return kTurn.at(index_of_name("unit of hue", name, {"turns", "degrees", "radians"}));
}

Shader::Shader(Source source)
    : source_(std::move(source)), declarations_(split_declarations(source_)) {
  for (const Declaration& declaration : declarations_) {
    if (declaration.kind != Declaration::Kind::Function) continue;
    functions_.push_back(prototype_of(declaration, source_));
  }
}

std::string Shader::candidates() const {
  std::vector<TableRow> table;
  for (const Prototype& function : functions_) {
    if (function.name == "main" || !own_shape(function)) continue;
    const catalog::Entry* conversion = suggested_conversion(function.name);
    table.push_back({function.place, function.text});
    if (conversion != nullptr &&
        adapt(function, wanted_for(conformance::function_check(*conversion)), source_.language,
              "f"))
      table.back().push_back("--as " + conversion->short_name());
  }
  if (table.empty()) {
    throw InputError(
        "{}", source_.with_file_names(fmt::format(
                  "'{}' has no function that takes a colour and gives one", source_.files[0])));
  }
  return format_table(table);
}

std::vector<Prototype> Shader::overloads(const std::string& name) const {
  std::vector<Prototype> found;
  std::vector<std::string> names;
  for (const Prototype& function : functions_) {
    if (function.name == name.substr(name.rfind(':') + 1) && name != "main")
      found.push_back(function);
    names.push_back(function.name);
  }
  if (!found.empty()) return found;
  std::erase(names, "main");
  const std::string hint =
      names.empty() ? "" : fmt::format(" Did you mean {}?", nearest(name, names));
  throw InputError("{}",
                   source_.with_file_names(fmt::format("'{}' has no function named '{}'.{}",
                                                       source_.files[0], printable(name), hint)));
}

kernel::Kernel Shader::kernel(const std::vector<Call>& calls, const kernel::Variant& variant) {
  kernel::Kernel kernel;
  std::set<std::string> names;
  std::string adapters;
  for (const Call& call : calls) {
    const std::vector<Prototype> found = overloads(call.function);
    const Wanted wanted = call.wanted ? *call.wanted : usual_shape(found);
    if (kernel.calls.empty()) kernel.signature = wanted.signature;
    kernel.signature.result = wanted.signature.result;
    kernel.calls.push_back(fmt::format("hx_adapter{}", kernel.calls.size()));
    adapters += nearest_adapter(found, wanted, source_.language, kernel.calls.back()).source;
    names.insert(found[0].name);
  }
  const bool is_mediump = variant.precision == kernel::Precision::Mediump;
  kernel.source = needed_source(declarations_, names, source_, is_mediump) + adapters;
  try {
    return translated(kernel, source_.language, variant);
  } catch (const InputError& error) {
    throw InputError("{}", source_.with_file_names(error.what()));
  }
}

const catalog::Entry* suggested_conversion(std::string_view name) {
  std::string letters = squeezed(name);
  // What other libraries call the same things.
  for (const auto& [theirs, ours] :
       {std::pair<std::string_view, const char*>{"linearsrgb", "linear"},
        {"linearrgb", "linear"},
        {"space", ""},
        {"gamma", "srgb"},
        {"transfereotf", "tolinear"},
        {"srgbtransferoetf", "lineartosrgb"}}) {
    if (const std::size_t at = letters.find(theirs); at != std::string::npos)
      letters.replace(at, theirs.size(), ours);
  }
  return conversion_ending(letters);
}

}  // namespace hexcone::foreign
