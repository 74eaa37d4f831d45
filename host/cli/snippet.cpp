#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "languages/route.hpp"
#include "languages/writer.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::cli {
namespace {

// Such as hsv_to_oklch, which no one function does.
void refuse_if_a_route(const std::string& name) {
  const std::string typed = with_dashes(lower_case(name));
  const auto ends_in = [&](const std::string& end) {
    return ("-" + typed).ends_with("-" + with_dashes(end));
  };
  for (const catalog::Entry* function : catalog::Catalog::built_in().functions()) {
    if (ends_in(function->short_name())) return;
  }
  for (const catalog::Space& from : catalog::Spaces::built_in().all()) {
    for (const catalog::Space& to : catalog::Spaces::built_in().all()) {
      if (&from != &to && ends_in(from.name + "_to_" + to.name))
        throw InputError("no function is named {}. Did you mean --from {} --to {}?", excerpt(name),
                         with_dashes(from.name), with_dashes(to.name));
    }
  }
}

class Snippet final : public Command {
 public:
  Snippet() : Command("snippet", "Print functions and just what they need, ready to paste") {}

  std::vector<Option> options() override {
    return {
        {"NAME", &names_, "Functions, as `hexcone list` shows them"},
        {"--from", &from_, "With --to: the functions between two spaces, and one that joins them"},
        {"--to", &to_, "A space, as in `convert`"},
        {"--lang", &language_, "glsl (the default), hlsl, wgsl, metal, godot, obs, sksl or cpp"},
        {"--half", &is_half_, "In 16-bit floats: mediump, half or f16"},
        {"--min16float", &is_min16_, "The same in HLSL's min16float"},
        {"--prefix", &prefix_, "Start every name with this in place of hx_"}};
  }

  ExitStatus run() override {
    if (from_.empty() != to_.empty())
      throw InputError("--from and --to go together. Name both spaces.");
    if (names_.empty() && from_.empty())
      throw InputError(
          "a function's NAME is required, or else --from and --to. `hexcone list` shows the "
          "names.");
    const catalog::Catalog& library = catalog::Catalog::built_in();
    const catalog::Spaces& spaces = catalog::Spaces::built_in();
    for (const std::string& it : names_) refuse_if_a_route(it);
    const catalog::Entries named = names_.empty() ? catalog::Entries() : library.functions(names_);
    const languages::Language language = languages::language_named(language_);
    const std::string snippet = from_.empty() ? write_snippet(library, named, language, floats())
                                              : write_route(spaces.named(from_), spaces.named(to_),
                                                            named, language, floats());
    print(languages::with_prefix(snippet, prefix_));
    return kPassed;
  }

 private:
  languages::Floats floats() const {
    if (is_min16_) return languages::Floats::Min16;
    return is_half_ ? languages::Floats::Half : languages::Floats::Full;
  }

  std::vector<std::string> names_;
  std::string from_;
  std::string to_;
  bool is_half_ = false;
  bool is_min16_ = false;
  std::string language_ = "glsl";
  std::string prefix_ = "hx_";
};

}  // namespace

std::unique_ptr<Command> snippet_command() { return std::make_unique<Snippet>(); }

}  // namespace hexcone::cli
