#include "engines/exchange/cases.hpp"

#include <cstdio>

#include "base/error.hpp"
#include "base/text.hpp"
#include "engines/exchange/call.hpp"
#include "engines/exchange/native.hpp"
#include "engines/exchange/remote.hpp"
#include "verify/report/report.hpp"

// The engine tests' way to the conformance module.
namespace {

using namespace hexcone;

int print(const conformance::Report& report) {
  fmt::print("{}", report::text_report(report, false));
  return report.passed() ? 0 : 1;
}

int run(const std::vector<std::string>& words) {
  if (words.size() < 3) {
    throw InputError(
        "usage: export FOLDER LANGUAGE[/half|/min16float] | run FOLDER - | judge FOLDER SLACK|half "
        "| export-native FOLDER "
        "- | judge-native FOLDER ROUNDS | call FILE -, then any names; or judge-remote ROUNDS "
        "COMMAND...");
  }
  if (words[0] == "judge-remote")
    return print(tests::judge_remote({words.begin() + 2, words.end()}, std::stoul(words[1])));
  const catalog::Catalog& library = catalog::Catalog::built_in();
  catalog::Entries functions = library.functions({words.begin() + 3, words.end()});
  using languages::Floats;
  const Floats floats = words[2].ends_with("half")         ? Floats::Half
                        : words[2].ends_with("min16float") ? Floats::Min16
                                                           : Floats::Full;
  if (floats != Floats::Full)
    std::erase_if(functions,
                  [&](const catalog::Entry* it) { return languages::needs_32_bits(library, *it); });
  if (words[0] == "export") {
    tests::export_cases(words[1], functions, languages::language_named(split(words[2], "/").at(0)),
                        floats);
    return 0;
  }
  if (words[0] == "call") {
    tests::call_on_rows(words[1], functions);
    return 0;
  }
  if (words[0] == "run") {
    kernel::Gpu gpu;
    tests::run_modules(gpu, words[1], functions);
    return 0;
  }
  if (words[0] == "export-native") {
    tests::export_native(words[1], functions);
    return 0;
  }
  const conformance::Report report =
      words[0] == "judge-native"
          ? tests::judge_native(words[1], functions, std::stoul(words[2]))
          : tests::judge_results(
                words[1], functions, "engine",
                floats == Floats::Full ? parse_number(words[2]).value() : 0,
                floats == Floats::Full ? kernel::Precision::Highp : kernel::Precision::Mediump);
  return print(report);
}

}  // namespace

int main(int argc, char** argv) try {
  return run({argv + 1, argv + argc});
} catch (const std::exception& error) {
  std::fprintf(stderr, "hexcone-exchange: %s\n", error.what());
  return 2;
}
