#include <cstdio>
#include <exception>

#include "base/error.hpp"
#include "base/platform/program.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "run/gl/devices.hpp"

namespace {

using namespace hexcone::cli;

ExitStatus run(const std::vector<std::string>& arguments) {
  hexcone::gl::on_passing_over_a_gpu(
      [](const std::string& note) { print_notes({"hexcone: " + note}); });
  Commands commands;
  for (const auto make :
       {list_command, snippet_command, convert_command, eval_command, verify_command, page_command,
        lint_command, check_command, devices_command, cost_command, bench_command, apply_command,
        anaglyph_command, view_command}) {
    commands.push_back(make());
  }
  Command* command = parse_command_line(commands, arguments);
  if (!command) return kPassed;
  command->arguments = arguments;
  return command->run();
}

ExitStatus fail(const std::exception& error, ExitStatus status) {
  std::fprintf(stderr, "hexcone: %s\n", error.what());
  return status;
}

}  // namespace

int main(int argc, char** argv) try {
  return run(hexcone::platform::start_program(argc, argv));
} catch (const std::bad_alloc&) {
  std::fputs("hexcone: out of memory\n", stderr);
  return kBadInput;
} catch (const hexcone::DriverError& error) {
  return fail(error, kNoDriver);
} catch (const std::exception& error) {
  return fail(error, kBadInput);
}
