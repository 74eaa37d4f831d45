#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "languages/writer.hpp"

namespace hexcone::cli {
namespace {

class Snippet final : public Command {
 public:
  Snippet() : Command("snippet", "Print functions and just what they need, ready to paste") {}

  std::vector<Option> options() override {
    return {{"NAME", &names_, "Functions, as `hexcone list` shows them", true},
            {"--lang", &language_, "glsl (the default), hlsl, wgsl, metal or godot"},
            {"--prefix", &prefix_, "Start every name with this in place of hx_"}};
  }

  ExitStatus run() override {
    const catalog::Catalog& library = catalog::Catalog::built_in();
    const std::string snippet =
        write_snippet(library, library.functions(names_), languages::language_named(language_));
    print(languages::with_prefix(snippet, prefix_));
    return kPassed;
  }

 private:
  std::vector<std::string> names_;
  std::string language_ = "glsl";
  std::string prefix_ = "hx_";
};

}  // namespace

std::unique_ptr<Command> snippet_command() { return std::make_unique<Snippet>(); }

}  // namespace hexcone::cli
