#include "lint/foreign/shader.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <numbers>

#include "base/error.hpp"
#include "base/text.hpp"
#include "lint/foreign/excerpt.hpp"
#include "lint/foreign/namespaces.hpp"
#include "run/kernel/translation.hpp"

namespace hexcone::foreign {
namespace {

using catalog::Type;
using Overloads = std::vector<const Prototype*>;

// The overload for three channels is the one that compares with the library's.
CallShape usual_shape(const Overloads& overloads) {
  std::optional<CallShape> best;
  for (const Prototype* function : overloads) {
    const std::optional<CallShape> shape = own_shape(*function);
    if (shape && (!best || shape->signature.arguments[0] == Type::Vec3)) best = shape;
  }
  if (best) return *best;
  throw InputError("{}: {} must take one to five floats or vectors, and give one",
                   overloads[0]->place, overloads[0]->text);
}

Adapter nearest_adapter(const Overloads& overloads, const CallShape& wanted,
                        languages::Language language, const std::string& name) {
  std::optional<Adapter> best;
  for (const Prototype* function : overloads) {
    const std::optional<Adapter> adapter = adapt(*function, wanted, language, name);
    if (adapter && (!best || adapter->distance < best->distance)) best = adapter;
  }
  if (best) return *best;
  std::vector<std::string_view> types;
  for (const Type type : wanted.signature.arguments) types.push_back(type_name(type, language));
  throw InputError(
      "{}: {} cannot stand for a function that takes ({}) and gives {}.{}", overloads[0]->place,
      overloads[0]->text, fmt::join(types, ", "), type_name(wanted.signature.result, language),
      own_shape(*overloads[0]) ? "" : " If a type is your engine's own, define it with -D.");
}

bool is_called(const Prototype& function, const std::string& name) {
  return ("::" + function.scope + function.name)
      .ends_with(name.starts_with(':') ? name : "::" + name);
}

}  // namespace

bool is_per_channel(const conformance::Reference& reference) {
  if (reference.signature.arguments[0] != Type::Vec3 || reference.signature.result != Type::Vec3) {
    return false;
  }
  const auto of = [&](double x, double y, double z) {
    const kernel::Value other(0.4);
    return reference.evaluate({kernel::Value(x, y, z, 0), other, other, other, other});
  };
  const kernel::Value mixed = of(0.2, 0.5, 0.7);
  return mixed.x == of(0.2, 0.2, 0.2).y && mixed.y == of(0.5, 0.5, 0.5).z &&
         mixed.z == of(0.7, 0.7, 0.7).x;
}

std::optional<CallShape> own_shape(const Prototype& function) {
  CallShape wanted;
  int written = 0;
  for (const Parameter& parameter : function.parameters) {
    if (!parameter.fixed.empty()) continue;
    if (parameter.has_default) break;
    if (parameter.width == 0) return std::nullopt;
    if (parameter.is_read) wanted.signature.arguments.push_back(static_cast<Type>(parameter.width));
    if (parameter.is_written) written += parameter.width;
  }
  const int result = function.result.width != 0 ? function.result.width : written;
  const std::size_t count = wanted.signature.arguments.size();
  if (result == 0 || result > 4 || count == 0) return std::nullopt;
  if (count > kernel::kMostArguments) return std::nullopt;
  wanted.signature.result = static_cast<Type>(result);
  return wanted;
}

CallShape call_shape_for(const conformance::Check& check, double hue_unit) {
  CallShape wanted{check.signature(), is_per_channel(check.reference)};
  const conformance::HuePlaces& hue = check.method.hue;
  if (hue.argument)
    wanted.conventions.arguments.at(hue.argument->index).scale[hue.argument->component] = hue_unit;
  if (hue.result) wanted.conventions.result.scale[*hue.result] = hue_unit;
  return wanted;
}

double hue_unit_named(std::string_view name) {
  constexpr std::array<double, 3> kTurn{1, 360, 2 * std::numbers::pi};
  return kTurn.at(index_of_name("unit of hue", name, {"turns", "degrees", "radians"}));
}

Shader::Shader(Source source) : source_(std::move(source)), declarations_(source_) {
  for (const Declarations::Flaw& flaw : declarations_.flaws())
    source_.notes.push_back(flaw.message);
  for (std::size_t i = 0; i < declarations_.all().size(); ++i) {
    const Declaration& it = declarations_.all()[i];
    if (it.kind == Declaration::Kind::Function && as_written(*it.names.begin()) != "main")
      functions_.push_back(prototype_of(declarations_, i, source_));
  }
}

bool Shader::has_function(const std::string& name) const {
  return std::ranges::any_of(functions_, [&](const Prototype& it) { return is_called(it, name); });
}

Overloads Shader::overloads(const std::string& name) const {
  Overloads found;
  std::vector<std::string> names;
  for (const Prototype& function : functions_) {
    if (is_called(function, name)) found.push_back(&function);
    names.push_back(function.name);
  }
  const auto is_apart = [&](const Prototype* it) { return it->scope != found[0]->scope; };
  const auto is_in_a_namespace = [](const Prototype* it) { return !it->scope.empty(); };
  if (!std::ranges::all_of(found, is_in_a_namespace)) std::erase_if(found, is_in_a_namespace);
  if (const auto other = std::ranges::find_if(found, is_apart); other != found.end()) {
    throw InputError("'{0}' is in several namespaces. Name one, as in {1}{2} or {3}{2}.",
                     printable(name), found[0]->scope, found[0]->name, (*other)->scope);
  }
  if (!found.empty()) return found;
  const std::string hint = did_you_mean(nearest(name, names));
  throw InputError("{}",
                   source_.with_file_names(fmt::format("'{}' has no function named '{}'.{}",
                                                       source_.files[0], printable(name), hint)));
}

Adapter Shader::adapter(const Call& call, const std::string& name) const {
  const Overloads found = call.overload ? Overloads{&*call.overload} : overloads(call.function);
  return nearest_adapter(found, call.wanted ? *call.wanted : usual_shape(found), source_.language,
                         name);
}

kernel::Kernel Shader::kernel(const std::vector<Call>& calls, const kernel::Variant& variant) {
  kernel::Kernel kernel;
  std::vector<std::size_t> functions;
  std::string adapters;
  for (const Call& call : calls) {
    kernel.calls.push_back(fmt::format("hx_adapter{}", kernel.calls.size()));
    const Adapter adapter = this->adapter(call, kernel.calls.back());
    if (kernel.calls.size() == 1) kernel.signature = adapter.signature;
    kernel.signature.result = adapter.signature.result;
    adapters += adapter.source;
    functions.push_back(adapter.declaration);
  }
  const bool is_mediump = variant.precision == kernel::Precision::Mediump;
  kernel.source =
      excerpt_of(declarations_, declarations_.needed_by(functions), source_, is_mediump) + adapters;
  try {
    return translated(kernel, source_.language, variant);
  } catch (const InputError& error) {
    throw InputError("{}", explained(error.what()));
  }
}

std::string Shader::explained(std::string_view log) const {
  const std::string name = undeclared_name(log);
  std::string text = source_.with_file_names(as_written(log));
  if (name.empty() || declarations_.declares(name)) return text;
  return fmt::format("{}\nIf {} is in another file, name that with --include.", text,
                     as_written(name));
}

std::string undeclared_name(std::string_view log) {
  for (const std::string_view line : lines_of(log)) {
    for (const std::string_view complaint :
         {"' : undeclared identifier", "' : no matching overloaded", "' : unknown variable"}) {
      const std::size_t end = line.find(complaint);
      if (end == std::string_view::npos) continue;
      const std::size_t start = line.substr(0, end).rfind('\'') + 1;
      return std::string(line.substr(start, end - start));
    }
  }
  return "";
}

}  // namespace hexcone::foreign
