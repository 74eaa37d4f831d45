#include <cstdio>
#include <exception>

#include "base/error.hpp"
#include "base/platform/program.hpp"
#include "tools/generate/error_table.hpp"
#include "tools/generate/generated_files.hpp"

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments = hexcone::platform::start_program(argc, argv);
  if (arguments.size() != 1) throw hexcone::InputError("usage: hexcone-generate PROJECT_FOLDER");
  const std::filesystem::path project = arguments[0];
  for (const hexcone::TextFile& file : hexcone::generate::generated_files(project)) {
    // An untouched file causes no rebuild.
    if (exists(project / file.name) && hexcone::read_file(project / file.name) == file.text)
      continue;
    create_directories((project / file.name).parent_path());
    hexcone::write_file(project / file.name, file.text);
    fmt::print("wrote {}\n", file.name);
  }
  hexcone::generate::update_error_table(project);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "hexcone-generate: %s\n", error.what());
  return 2;
}
