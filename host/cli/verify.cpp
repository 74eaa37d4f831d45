#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "conformance/suite.hpp"

namespace hexcone::cli {
namespace {

using namespace conformance;

class Verify final : public Command {
 public:
  Verify() : Command("verify", "Run the functions on the GPU and hold them to their contracts") {}

  std::vector<Option> options() override {
    return {{"NAME", &names_, "Functions; all of them by default"},
            {"--lang", &language_,
             "glsl, hlsl, or one dialect: glsl-330, glsl-es-300, glsl-120, glsl-es-100"},
            {"--precision", &precision_, "highp or mediump; both by default"},
            {"--full", &full_, "Add every 8-bit colour, and every 16-bit code for the curves"},
            {"--shaders", &folder_, "Read the shaders from a folder laid out like shaders/src"},
            {"--json", &json_, "Write the report as JSON to this file, or to stdout for -"}};
  }

  ExitStatus run() override {
    const catalog::Catalog catalog =
        folder_.empty() ? catalog::Catalog::built_in() : catalog::Catalog::from_folder(folder_);
    const catalog::Entries functions = catalog.functions(names_);
    const std::vector<Variant> variants = choose_variants(language_, precision_);
    const ReportFile json(json_);

    Gpu gpu;
    const Report report = verify(gpu, catalog, functions, variants, full_, progress_bar());
    json.write(json_report(report));
    if (!json.takes_stdout()) print(text_report(report, wants_colour()));
    return report.failures() == 0 ? kPassed : kCheckFailed;
  }

 private:
  std::vector<std::string> names_;
  std::string language_;
  std::string precision_;
  bool full_ = false;
  std::string folder_;
  std::string json_;
};

}  // namespace

std::unique_ptr<Command> verify_command() { return std::make_unique<Verify>(); }

}  // namespace hexcone::cli
