#include "fuzz/targets.hpp"

#include <cmath>

#include "conformance/evaluate.hpp"
#include "filter/chain.hpp"
#include "foreign/shader.hpp"
#include "helpers/scratch_folder.hpp"
#include "support/encoding.hpp"
#include "support/error.hpp"
#include "support/markup.hpp"
#include "support/text.hpp"

namespace hexcone::tests {
namespace {

using catalog::Catalog;

void require(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

void try_subset(std::string_view bytes) {
  const Catalog catalog({TextFile{"a.glsl", std::string(bytes)}});
  for (const languages::Language language : languages::kLanguages) write_library(catalog, language);
  const catalog::Spaces spaces(catalog);
}

// A form feed ends the file. What follows is a.h, and after another b.h.
void try_includes(std::string_view bytes) {
  const std::string text = decode_text(bytes);
  require(as_utf8(text) == text, "decoded text is not UTF-8");
  require(escape_markup(bytes).find_first_of("<>\"'") == std::string::npos, "markup got through");

  static const ScratchFolder folder;
  std::vector<std::string> files = split(bytes, "\f");
  files.resize(3);
  folder.write("a.h", files[1]);
  folder.write("b.h", files[2]);
  const bool is_hlsl = bytes.find("float3") != std::string_view::npos;
  foreign::Source source =
      foreign::read_source({folder / "main", is_hlsl ? "hlsl" : "glsl"}, files[0]);
  const std::vector<foreign::Declaration> declarations = split_declarations(source);
  for (const foreign::Declaration& declaration : declarations) {
    if (declaration.kind != foreign::Declaration::Kind::Function) continue;
    adapt(prototype_of(declaration, source), {{{catalog::Type::Vec3}}, true}, source.language, "f");
    needed_source(declarations, declaration.names, source, false);
  }
  foreign::Shader(source).candidates();
}

void try_filter(std::string_view bytes) {
  const css::Chain chain = css::parse_filter(bytes);
  for (const css::Step& step : chain)
    require(kernel::is_finite({step.amounts, 0}), "an amount is not finite");
  filter::chain_source(chain);
}

void try_colour(std::string_view bytes) {
  const catalog::Definition& function = Catalog::built_in().function("css_sepia").definition;
  for (const kernel::Value& value : conformance::parse_arguments(function, split(bytes, "\n"))) {
    require(kernel::is_finite(value), "an argument is not finite");
  }
}

}  // namespace

bool parser_takes(std::string_view parser, std::string_view bytes) try {
  static const std::map<std::string_view, void (*)(std::string_view)> parsers{
      {"subset", try_subset},
      {"includes", try_includes},
      {"filter", try_filter},
      {"colour", try_colour}};
  parsers.at(parser)(bytes);
  return true;
} catch (const InputError&) {
  return false;
}

}  // namespace hexcone::tests
