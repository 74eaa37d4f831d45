#include "lint/foreign/shader_file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/table.hpp"
#include "base/text.hpp"
#include "lint/foreign/names.hpp"

namespace hexcone::foreign {
namespace {

// Returns whether to read again.
bool supply_for(const Prototype& function, Shader& shader, Reading& reading) try {
  const Prototype form = with_each_flag(function, shader.declarations())[0];
  if (!own_shape(form)) return reading.supply_signature(shader, function);
  shader.kernel({{form.name, std::nullopt, form}});
  return false;
} catch (const InputError& error) {
  return reading.supply(shader, function, error.what());
}

}  // namespace

ShaderFile::ShaderFile(SourceOptions options) : options_(std::move(options)) {
  const bool is_piped = options_.path == "-";
  const std::string bytes =
      is_piped ? read_standard_input(kMostBytes) : read_file(options_.path, kMostBytes);
  shader_texts_ = shader_texts_in(is_piped ? "stdin" : options_.path, decode_text(bytes), true);
}

std::vector<Reading> ShaderFile::readings() const {
  std::vector<Reading> all;
  all.reserve(shader_texts_.size());
  for (const ShaderText& shader_text : shader_texts_) all.emplace_back(options_, shader_text);
  for (std::size_t i = 0; i < shader_texts_.size(); ++i) {
    for (const std::vector<std::string>& macros : shader_texts_[i].outline.macro_sets(true)) {
      if (std::optional<Reading> other = all[i].with_macros(macros)) all.push_back(*other);
    }
  }
  return all;
}

Shader ShaderFile::with_function(const std::string& name) const {
  std::vector<Reading> all = readings();
  for (Reading& reading : all) {
    for (Shader shader = reading.read(); shader.has_function(name); shader = reading.read()) {
      const auto lacks = [&](const Prototype* it) { return supply_for(*it, shader, reading); };
      if (std::ranges::none_of(shader.overloads(name), lacks)) return shader;
    }
  }
  return all.at(0).read();
}

Usage ShaderFile::usage_around(const std::string& name) const {
  const auto found = std::ranges::find_if(
      shader_texts_, [&](const ShaderText& it) { return it.outline.names.contains(name); });
  return usage_in((found == shader_texts_.end() ? shader_texts_.at(0) : *found).code.text);
}

ShaderFile::Listing ShaderFile::candidates() const {
  std::vector<TableRow> table;
  std::optional<Source> first;
  std::set<std::string> listed;
  for (Reading& reading : readings()) {
    Shader shader = reading.read();
    const auto lacks = [&](const Prototype& it) { return reading.supply_signature(shader, it); };
    while (std::ranges::count_if(shader.functions(), lacks) != 0) shader = reading.read();
    if (!first) first = shader.source();
    for (const Prototype& function : shader.functions()) {
      const Prototype form = with_each_flag(function, shader.declarations())[0];
      if (!own_shape(form) || !listed.insert(function.place + function.text).second) continue;
      const catalog::Entry* conversion = suggested_conversion(function.name);
      std::string advice;
      if (conversion != nullptr &&
          adapt(form, call_shape_for(conformance::function_check(*conversion)),
                shader.source().language, "f"))
        advice = "--as " + conversion->short_name();
      for (const std::string& macro : reading.macros()) advice += " -D " + macro;
      table.push_back({function.place, function.text});
      if (!advice.empty()) table.back().emplace_back(trim(advice));
    }
  }
  if (table.empty()) {
    throw InputError(
        "{}", first.value().with_file_names(fmt::format(
                  "'{}' has no function that takes a colour and gives one", first->files[0])));
  }
  return {format_table(table), first.value().notes};
}

}  // namespace hexcone::foreign
