#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "base/text.hpp"
#include "library/languages/writer.hpp"
#include "tools/bundle/bundles.hpp"

namespace hexcone::bundle {
namespace {

using languages::Language;

std::string quoted(const std::string& text) { return nlohmann::json(text).dump(); }

// A module that exports a string for each language, and its types.
template <typename TextIn>
void add_module(std::vector<TextFile>& files, const std::string& path, const TextIn& text_in) {
  TextFile script{path + ".js", ""};
  TextFile types{path + ".d.ts", ""};
  for (const Language language : languages::kLanguages) {
    script.text +=
        fmt::format("export const {} = {};\n", language_name(language), quoted(text_in(language)));
    types.text += fmt::format("export const {}: string;\n", language_name(language));
  }
  files.insert(files.end(), {script, types});
}

// glslify renames what each module defines. A guard would hide the second copy of a helper.
std::string for_glslify(const std::string& snippet, const std::string& name) {
  std::string text;
  for (const std::string& line : split(snippet, "\n")) {
    if (!line.starts_with('#')) text += line + "\n";
  }
  return fmt::format("{}#pragma glslify: export({})\n", text, name);
}

}  // namespace

std::vector<TextFile> npm_files() {
  const catalog::Catalog& library = catalog::Catalog::built_in();
  std::vector<TextFile> files;
  const auto whole = [&](Language it) { return write_library(library, it); };
  add_module(files, "index", whole);
  for (const Language it : languages::kLanguages)
    files.push_back({fmt::format("hexcone.{}", file_extension(it)), whole(it)});
  for (const catalog::Entry* function : library.functions()) {
    const auto snippet = [&](Language it) {
      return write_snippet(library, library.with_preparers({function}), it);
    };
    const std::string name = function->short_name();
    add_module(files, "functions/" + name, snippet);
    files.push_back({fmt::format("glsl/{}.glsl", name), snippet(Language::Glsl)});
    files.push_back({fmt::format("glslify/{}.glsl", name),
                     for_glslify(snippet(Language::Glsl), function->name())});
  }
  return files;
}

}  // namespace hexcone::bundle
