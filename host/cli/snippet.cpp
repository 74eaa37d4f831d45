#include "base/error.hpp"
#include "cli/look_options.hpp"
#include "cli/shared_options.hpp"
#include "cli/terminal.hpp"
#include "library/languages/writer.hpp"
#include "pipeline/filter/exports.hpp"

namespace hexcone::cli {
namespace {

class Snippet final : public Command {
 public:
  Snippet() : Command("snippet", "Print functions and just what they need, ready to paste") {}

  std::vector<Option> options() override {
    return joined(
        {{{"NAME", &names_, "Functions, as `hexcone list` shows them"}},
         look_.options(
             "With --to: the functions between two spaces, and one that joins them",
             "A space, as in `convert`",
             "A filter as in `apply`, as one function. It takes and gives sRGB, unless --from or "
             "--to says otherwise"),
         {look_.bits_option(),
          {"--lang", &language_, "glsl (the default), hlsl, wgsl, metal, godot, obs, sksl or cpp"},
          {"--half", &is_half_, "In 16-bit floats: mediump, half or f16"},
          {"--min16float", &is_min16_, "The same in HLSL's min16float"},
          {"--prefix", &prefix_, "Start every name with this in place of hx_"}}});
  }

  ExitStatus run() override {
    look_.require_if_tuned();
    if (!look_.has_filter() && (look_.from() == nullptr) != (look_.to() == nullptr))
      throw InputError("--from and --to go together. Name both spaces.");
    if (names_.empty() && !look_.is_given())
      throw InputError(
          "a function's NAME is required, or else --from and --to, or --filter. `hexcone list` "
          "shows the names.");
    const catalog::Catalog& library = catalog::Catalog::built_in();
    for (const std::string& it : names_) catalog::refuse_if_a_route(it);
    const catalog::Entries named =
        names_.empty() ? catalog::Entries() : library.with_preparers(library.functions(names_));
    print(languages::with_prefix(snippet(named), prefix_));
    return kPassed;
  }

 private:
  std::string snippet(const catalog::Entries& named) const {
    const languages::Language language = languages::language_named(language_);
    if (look_.has_filter()) return filter_snippet(look_.look(), language, floats(), named).source;
    if (look_.is_given()) return route_snippet(look_.look(), language, floats(), named).source;
    return write_snippet(catalog::Catalog::built_in(), named, language, floats());
  }

  languages::Floats floats() const {
    if (is_min16_) return languages::Floats::Min16;
    return is_half_ ? languages::Floats::Half : languages::Floats::Full;
  }

  std::vector<std::string> names_;
  LookOptions look_;
  bool is_half_ = false;
  bool is_min16_ = false;
  std::string language_ = "glsl";
  std::string prefix_ = "hx_";
};

}  // namespace

std::unique_ptr<Command> snippet_command() { return std::make_unique<Snippet>(); }

}  // namespace hexcone::cli
