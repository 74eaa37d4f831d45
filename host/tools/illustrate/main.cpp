#include <cstdio>
#include <exception>

#include "base/error.hpp"
#include "base/platform/program.hpp"
#include "tools/illustrate/guide.hpp"

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments = hexcone::platform::start_program(argc, argv);
  if (arguments.size() != 2)
    throw hexcone::InputError("usage: hexcone-illustrate PROJECT_FOLDER BUILD_FOLDER");
  const std::filesystem::path project = arguments[0];
  const std::filesystem::path build = arguments[1];
  const std::filesystem::path scratch = build / "guide-pictures";
  create_directories(scratch);
  for (const auto& [name, picture] :
       hexcone::illustrate::guide_pictures(project, build / "hexcone", scratch)) {
    hexcone::illustrate::write_picture(project / name, picture);
    fmt::print("wrote {}\n", name);
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "hexcone-illustrate: %s\n", error.what());
  return 2;
}
