#include "verify/page/page.hpp"

#include "base/error.hpp"
#include "cli/command.hpp"
#include "cli/output_kinds.hpp"
#include "pipeline/filter/exports.hpp"

namespace hexcone::cli {
namespace {

class Page final : public Command {
 public:
  Page() : Command("page", "Write one web page that shows the library, and tests any GPU") {}

  std::vector<Option> options() override {
    return {{"OUT", &path_, "The HTML file to write, or - for stdout", true},
            force_option(outputs)};
  }

  ExitStatus run() override {
    if (path_.empty()) throw InputError("OUT is empty. Name a file, such as hexcone.html.");
    const OutputFile file = outputs.add(path_, kinds::kPage);
    file.write(page::write_page(HEXCONE_VERSION, filter::route_statements));
    return kPassed;
  }

 private:
  std::string path_;
};

}  // namespace

std::unique_ptr<Command> page_command() { return std::make_unique<Page>(); }

}  // namespace hexcone::cli
