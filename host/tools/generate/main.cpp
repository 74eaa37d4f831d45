#include <cstdio>
#include <exception>

#include "support/error.hpp"
#include "tools/generate/generated_files.hpp"

int main(int argc, char** argv) try {
  if (argc != 2) throw hexcone::InputError("usage: hexcone-generate PROJECT_FOLDER");
  for (const hexcone::TextFile& file : hexcone::generate::generated_files()) {
    hexcone::write_file(std::filesystem::path(argv[1]) / file.name, file.text);
    fmt::print("wrote {}\n", file.name);
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "hexcone-generate: %s\n", error.what());
  return 2;
}
