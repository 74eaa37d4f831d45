#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/device_farm.hpp"
#include "cli/look_options.hpp"
#include "cli/pipeline_proof.hpp"
#include "cli/report_options.hpp"
#include "cli/shared_options.hpp"
#include "verify/conformance/hardware_srgb.hpp"
#include "verify/conformance/suite.hpp"

namespace hexcone::cli {
namespace {

using namespace conformance;
using namespace kernel;

class Verify final : public Command {
 public:
  Verify()
      : Command("verify",
                "Run functions or a pipeline on the GPU, and hold them to their contracts") {}

  std::vector<Option> options() override {
    return joined(
        {{{"NAME", &names_, "Functions; all of them by default"},
          {"--lang", &language_,
           "glsl, hlsl, or one dialect: glsl-330, glsl-es-300, glsl-120, glsl-es-100"},
          {"--precision", &precision_, "highp or mediump; both by default"},
          {"--stage", &stage_, "fragment (the default), vertex or compute"},
          {"--hardware-srgb", &hardware_srgb_,
           "Test the GPU's own sRGB textures and framebuffers, in place of the functions"},
          {"--full", &full_,
           "Add every 8-bit colour, every 16-bit code for the curves, and a long search"},
          {"--search", &rounds_,
           "Rounds of the search for the worst input; 1 by default, and 40 with --full"},
          {"--all", &shows_all_, "Print a line for every check, not a summary in one screen"},
          {"--against", &against_,
           "An earlier JSON report: say what changed, and fail only on a new failure"},
          {"--shaders", &folder_, "Read the shaders from a folder laid out like shaders/src"}},
         look_.options("Verify a pipeline from this space, as `snippet` writes it; srgb by default",
                       "The same, to this space", "The same, with this filter"),
         {look_.bits_option()},
         runner_.options(true),
         reports_.options(),
         {force_option(outputs)}});
  }

  ExitStatus run() override {
    const catalog::Catalog catalog =
        folder_.empty() ? catalog::Catalog::built_in() : catalog::Catalog::from_folder(folder_);
    const catalog::Entries functions = catalog.functions(names_);
    const RunOptions run_options{.full = full_,
                                 .with_plots = reports_.wants_plots(),
                                 .search_rounds = search_rounds(),
                                 .seed = runner_.seed()};
    if (!folder_.empty()) {
      for (const catalog::Entry& it : catalog.entries())
        outputs.add_input(it.definition.where.file);
    }
    const filter::Look look = look_.look();
    if (look_.is_given() && !(names_.empty() && folder_.empty()))
      throw InputError(
          "--from, --to and --filter verify one pipeline, so they take no NAME or --shaders.");
    look_.require_if_tuned();
    outputs.add_inputs(files_of(look.chain));
    const std::vector<std::string> devices = runner_.take_several_devices();
    std::vector<Variant> variants = runner_.choose_variants(language_, precision_, stage_);
    if (hardware_srgb_) variants = srgb_variants(variants);

    const Checks checks = [&](Gpu& gpu, const Progress& progress) {
      if (hardware_srgb_) return verify_hardware_srgb(gpu, variants);
      if (!look_.is_given())
        return verify(gpu, catalog, functions, variants, run_options, progress);
      Report found = verify_look(gpu, look, variants, run_options, progress);
      found.pipeline = look_.description();
      return found;
    };
    const report::Provenance provenance = provenance_of(*this, runner_.seed());
    return devices.empty() ? on_one_device(checks, provenance)
                           : on_several(devices, variants, checks, provenance);
  }

 private:
  using Checks = std::function<Report(Gpu&, const Progress&)>;

  // Names the files before any work starts, and gives any report to compare with.
  std::optional<report::EarlierReport> open_files() {
    outputs.add_input(against_);
    reports_.add_to(outputs);
    if (against_.empty()) return std::nullopt;
    return read_earlier_report(against_, shows_all_);
  }

  ExitStatus on_one_device(const Checks& checks, const report::Provenance& provenance) {
    const std::optional<report::EarlierReport> earlier = open_files();
    Gpu gpu;
    const Report found = checks(gpu, progress_bar());
    report::Documents documents =
        documents_of(found, provenance, !(shows_all_ || look_.is_given() || hardware_srgb_));
    if (earlier) earlier->add_changes_to(documents, lower_case(runner_.device()));
    return reports_.write_all(documents, provenance);
  }

  ExitStatus on_several(const std::vector<std::string>& devices,
                        const std::vector<Variant>& variants, const Checks& checks,
                        const report::Provenance& provenance) {
    const DeviceFarm farm(devices, variants,
                          [&](const std::string& device, Gpu& gpu, const Progress& progress) {
                            return report::device_run(device, checks(gpu, progress), provenance,
                                                      shows_all_, wants_colour());
                          });
    const std::optional<report::EarlierReport> earlier = open_files();
    bool has_failed_check = false;
    const std::vector<report::DeviceRun> runs = farm.run_each([&](report::DeviceRun& it) {
      if (it.error.empty() && earlier) {
        earlier->add_changes_to(it.documents, it.name);
        it.column.emplace_back("new failures",
                               std::to_string(it.documents.json["against"]["new_failures"].size()));
      }
      if (it.error.empty() && !it.documents.is_success) has_failed_check = true;
      if (!reports_.takes_stdout()) print(device_text(it));
    });
    const ExitStatus status = reports_.write_all(report::joined(runs, provenance), provenance);
    return status == kPassed || has_failed_check ? status : kNoDriver;
  }

  // The shader only copies, so one for each API will do.
  std::vector<Variant> srgb_variants(std::vector<Variant> variants) const {
    std::erase_if(variants, [](const Variant& it) {
      return it.dialect.name != glsl_of(it.dialect.api).name || it.precision != Precision::Highp ||
             it.stage != gl::Stage::Fragment;
    });
    if (variants.empty() || look_.is_given() || !names_.empty() || !folder_.empty()) {
      throw InputError(
          "--hardware-srgb tests a device's own curve, in glsl-330 and glsl-es-300 at highp. It "
          "takes no function, pipeline, --shaders, --stage, --arithmetic or other --precision.");
    }
    return variants;
  }

  std::optional<std::size_t> search_rounds() const {
    if (rounds_.empty()) return std::nullopt;
    const double count = parse_number(rounds_).value_or(-1);
    if (count < 0 || count > 1e9 || count != std::floor(count))
      throw InputError("--search needs a count of rounds, such as 100, not '{}'", excerpt(rounds_));
    return static_cast<std::size_t>(count);
  }

  std::vector<std::string> names_;
  std::string language_;
  std::string precision_;
  std::string stage_ = "fragment";
  bool hardware_srgb_ = false;
  bool full_ = false;
  std::string rounds_;
  bool shows_all_ = false;
  std::string against_;
  std::string folder_;
  LookOptions look_;
  RunnerOptions runner_;
  ReportOptions reports_;
};

}  // namespace

std::unique_ptr<Command> verify_command() { return std::make_unique<Verify>(); }

}  // namespace hexcone::cli
