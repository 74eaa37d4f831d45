#include "tools/generate/interface_lines.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "library/catalog/spaces.hpp"
#include "library/languages/language.hpp"

namespace hexcone::generate {

std::set<std::string> shader_interface() {
  std::set<std::string> lines;
  for (const catalog::Entry* function : catalog::Catalog::built_in().functions()) {
    std::vector<std::string_view> types;
    for (const catalog::Variable& it : function->definition.parameters)
      types.push_back(glsl_name(it.type));
    lines.insert(fmt::format("shader {}({}) {}", function->name(), fmt::join(types, ", "),
                             glsl_name(function->definition.type)));
  }
  for (const catalog::Space& space : catalog::Spaces::built_in().all())
    lines.insert("space " + space.name);
  for (const languages::Language it : languages::kLanguages) {
    lines.insert(fmt::format("language {} hexcone.{}", language_name(it), file_extension(it)));
  }
  return lines;
}

}  // namespace hexcone::generate
