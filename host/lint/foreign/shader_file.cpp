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

ShaderFile::ShaderFile(SourceOptions options) : options_(std::move(options)) {
  const bool is_piped = options_.path == "-";
  const std::string bytes =
      is_piped ? read_standard_input(kMostBytes) : read_file(options_.path, kMostBytes);
  shader_texts_ = shader_texts_in(is_piped ? "stdin" : options_.path, decode_text(bytes), true);
}

void ShaderFile::for_each_reading(
    const std::function<bool(Shader&, const std::string&)>& visit) const {
  for (const ShaderText& shader_text : shader_texts_) {
    Shader shader(read_source(options_, shader_text));
    if (visit(shader, "")) return;
  }
  for (const ShaderText& shader_text : shader_texts_) {
    for (const std::vector<std::string>& macros : shader_text.outline.macro_sets(true)) {
      std::optional<SourceOptions> options = with_macros(options_, macros);
      if (!options) continue;
      options->obeys_error_lines = false;
      const std::string flags = fmt::format("-D {}", fmt::join(macros, " -D "));
      Source source = read_source(*options, shader_text);
      source.notes.push_back(fmt::format("It is behind an #if, and was read with {}.", flags));
      Shader shader(std::move(source));
      if (visit(shader, flags)) return;
    }
  }
}

Shader ShaderFile::with_function(const std::string& name) const {
  std::optional<Shader> found;
  for_each_reading([&](Shader& shader, const std::string& /*flags*/) {
    const bool has_it = shader.has_function(name);
    if (has_it || !found) found = std::move(shader);
    return has_it;
  });
  return std::move(found.value());
}

ShaderFile::Listing ShaderFile::candidates() const {
  std::vector<TableRow> table;
  std::optional<Source> first;
  std::set<std::string> listed;
  for_each_reading([&](const Shader& shader, const std::string& flags) {
    if (!first) first = shader.source();
    for (const Prototype& function : shader.functions()) {
      if (!own_shape(function) || !listed.insert(function.place + function.text).second) continue;
      const catalog::Entry* conversion = suggested_conversion(function.name);
      std::string advice = flags;
      if (conversion != nullptr &&
          adapt(function, call_shape_for(conformance::function_check(*conversion)),
                shader.source().language, "f"))
        advice = trim("--as " + conversion->short_name() + " " + flags);
      table.push_back({function.place, function.text});
      if (!advice.empty()) table.back().push_back(advice);
    }
    return false;
  });
  if (table.empty()) {
    throw InputError(
        "{}", first.value().with_file_names(fmt::format(
                  "'{}' has no function that takes a colour and gives one", first->files[0])));
  }
  return {format_table(table), first.value().notes};
}

std::optional<SourceOptions> with_macros(SourceOptions options,
                                         const std::vector<std::string>& macros) {
  const auto name_of = [](const std::string& it) { return it.substr(0, it.find('=')); };
  for (const std::string& macro : macros) {
    if (std::ranges::count(options.defines, name_of(macro), name_of) != 0) return std::nullopt;
  }
  options.defines.insert(options.defines.end(), macros.begin(), macros.end());
  return options;
}

}  // namespace hexcone::foreign
