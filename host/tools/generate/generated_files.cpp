#include "tools/generate/generated_files.hpp"

#include <fmt/core.h>

#include "languages/writer.hpp"
#include "tools/generate/cpu_constants.hpp"
#include "tools/generate/function_table.hpp"

namespace hexcone::generate {

std::vector<TextFile> generated_files() {
  const catalog::Catalog& library = catalog::Catalog::built_in();
  std::vector<TextFile> files{{"docs/functions.md", write_function_table(library)}};
  for (const languages::Language language : languages::kLanguages) {
    files.push_back({fmt::format("shaders/hexcone.{}", languages::file_extension(language)),
                     languages::write_library(library, language)});
  }
  files.push_back({"host/cpu/include/hexcone/cpu/integer_tables.hpp", integer_tables_header()});
  files.push_back({"host/cpu/fitted.hpp", fitted_header()});
  return files;
}

}  // namespace hexcone::generate
