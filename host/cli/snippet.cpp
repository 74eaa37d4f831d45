#include "base/error.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "library/languages/route.hpp"
#include "library/languages/writer.hpp"
#include "pipeline/filter/exports.hpp"
#include "pipeline/filter/parse.hpp"

namespace hexcone::cli {
namespace {

class Snippet final : public Command {
 public:
  Snippet() : Command("snippet", "Print functions and just what they need, ready to paste") {}

  std::vector<Option> options() override {
    return {
        {"NAME", &names_, "Functions, as `hexcone list` shows them"},
        {"--from", &from_, "With --to: the functions between two spaces, and one that joins them"},
        {"--to", &to_, "A space, as in `convert`"},
        {"--filter", &filter_,
         "A filter as in `apply`, as one function. It takes and gives sRGB, unless --from or --to "
         "says otherwise"},
        hdr_option(is_hdr_),
        {"--lang", &language_, "glsl (the default), hlsl, wgsl, metal, godot, obs, sksl or cpp"},
        {"--half", &is_half_, "In 16-bit floats: mediump, half or f16"},
        {"--min16float", &is_min16_, "The same in HLSL's min16float"},
        {"--prefix", &prefix_, "Start every name with this in place of hx_"}};
  }

  ExitStatus run() override {
    if (filter_.empty() && is_hdr_) throw InputError("--hdr goes with --filter.");
    if (filter_.empty() && from_.empty() != to_.empty())
      throw InputError("--from and --to go together. Name both spaces.");
    if (names_.empty() && from_.empty() && filter_.empty())
      throw InputError(
          "a function's NAME is required, or else --from and --to, or --filter. `hexcone list` "
          "shows the "
          "names.");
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
    const auto space = [](const std::string& it) -> const catalog::Space& {
      return catalog::Spaces::built_in().named(it.empty() ? "srgb" : it);
    };
    if (!filter_.empty()) {
      const filter::Chain chain = filter::parse_filter(filter_);
      return filter_snippet(is_hdr_ ? unclipped(chain) : chain, space(from_), space(to_), language,
                            floats(), named);
    }
    if (!from_.empty()) return write_route(space(from_), space(to_), named, language, floats());
    return write_snippet(catalog::Catalog::built_in(), named, language, floats());
  }

  languages::Floats floats() const {
    if (is_min16_) return languages::Floats::Min16;
    return is_half_ ? languages::Floats::Half : languages::Floats::Full;
  }

  std::vector<std::string> names_;
  std::string from_;
  std::string to_;
  std::string filter_;
  bool is_hdr_ = false;
  bool is_half_ = false;
  bool is_min16_ = false;
  std::string language_ = "glsl";
  std::string prefix_ = "hx_";
};

}  // namespace

std::unique_ptr<Command> snippet_command() { return std::make_unique<Snippet>(); }

}  // namespace hexcone::cli
