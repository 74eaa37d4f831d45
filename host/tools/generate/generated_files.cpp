#include "tools/generate/generated_files.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/embedded.hpp"
#include "base/text.hpp"
#include "library/languages/writer.hpp"
#include "tools/generate/cpu_constants.hpp"
#include "tools/generate/cpu_library.hpp"
#include "tools/generate/function_table.hpp"
#include "tools/generate/integer_table.hpp"
#include "tools/generate/interface_lines.hpp"
#include "tools/manual/tables.hpp"

namespace hexcone::generate {

std::vector<TextFile> generated_files(const std::filesystem::path& project) {
  const catalog::Catalog& library = catalog::Catalog::built_in();
  std::vector<TextFile> files{{"docs/functions.md", write_function_table(library)}};
  for (const languages::Language language : languages::kLanguages) {
    files.push_back({fmt::format("shaders/hexcone.{}", languages::file_extension(language)),
                     languages::write_library(library, language)});
  }
  std::set<std::string> topics;
  for (const catalog::Entry* function : library.functions()) topics.insert(function->topic());
  for (const std::string& topic : topics) {
    for (const languages::Language language : languages::kTopicLanguages)
      files.push_back(
          {"shaders/" + topic_path(topic, language), write_topic(library, topic, language)});
  }
  files.push_back({"host/cpu/include/hexcone/cpu/integer_tables.hpp", integer_tables_header()});
  files.push_back({"host/cpu/fitted.hpp", fitted_header()});
  for (TextFile& file : cpu_library_files(embedded::library_shaders()))
    files.push_back(std::move(file));
  files.push_back({"docs/cpu.md", manual::with_table(read_file(project / "docs/cpu.md"), "integers",
                                                     "generated", integer_table())});
  // Only added to, so that a test can still tell when something has gone.
  constexpr const char* kInterface = "tests/cli/interface.txt";
  std::set<std::string> interface = shader_interface();
  for (const std::string& line : split(read_file(project / kInterface), "\n"))
    interface.insert(line);
  files.push_back({kInterface, fmt::format("{}\n", fmt::join(interface, "\n"))});
  return files;
}

}  // namespace hexcone::generate
