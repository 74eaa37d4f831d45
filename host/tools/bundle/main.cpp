#include <cstdio>

#include "base/error.hpp"
#include "base/platform/program.hpp"
#include "tools/bundle/bundles.hpp"

// Writes the packages for npm, Unity and Unreal, from the files that CMake has prepared for each.
namespace {

using namespace hexcone;
namespace fs = std::filesystem;

void write_package(const fs::path& prepared, const fs::path& folder,
                   const std::vector<TextFile>& files) {
  fs::remove_all(folder);
  fs::create_directories(folder);
  fs::copy(prepared, folder);
  for (const TextFile& file : files) {
    fs::create_directories((folder / file.name).parent_path());
    write_file(folder / file.name, file.text);
  }
}

void add_meta_files(const fs::path& folder) {
  std::vector<TextFile> all;
  for (const fs::directory_entry& it : fs::recursive_directory_iterator(folder))
    all.push_back(bundle::unity_meta_file(it.path().lexically_relative(folder).generic_string(),
                                          it.is_directory()));
  for (const TextFile& file : all) write_file(folder / file.name, file.text);
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments = platform::start_program(argc, argv);
  if (arguments.size() != 1) throw InputError("usage: hexcone-bundle BUILD_FOLDER");
  const fs::path prepared = fs::path(arguments[0]) / "prepared";
  const fs::path bundles = fs::path(arguments[0]) / "bundles";
  write_package(prepared / "npm", bundles / "npm", bundle::npm_files());
  write_package(prepared / "unity", bundles / "unity", bundle::unity_files());
  add_meta_files(bundles / "unity");
  write_package(prepared / "unreal", bundles / "unreal", bundle::unreal_files());
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "hexcone-bundle: %s\n", error.what());
  return 2;
}
