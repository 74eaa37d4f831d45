#pragma once

#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "base/outputs.hpp"

namespace hexcone::cli {

enum ExitStatus { kPassed = 0, kCheckFailed = 1, kBadInput = 2, kNoDriver = 3 };

// "--name" is an option, or a flag if it sets a bool. "NAME" is a positional argument.
// Options are data so that only one file includes CLI11, which is slow to compile.
struct Option {
  std::string name;
  std::variant<bool*, int*, double*, std::string*, std::vector<std::string>*> target;
  std::string help;
  bool is_required = false;
};

inline Option device_option(std::string& device) {
  return {"--device", &device, "A name from `hexcone devices`; by default the first that works"};
}

inline Option force_option(Outputs& outputs) {
  return {"--force", &outputs.is_forced,
          "Replace a file that is not an earlier output of this kind"};
}

class Command {
 public:
  Command(std::string command_name, std::string command_summary)
      : name(std::move(command_name)), summary(std::move(command_summary)) {}
  Command(const Command&) = delete;
  Command& operator=(const Command&) = delete;
  virtual ~Command() = default;

  virtual std::vector<Option> options() = 0;
  virtual ExitStatus run() = 0;

  const std::string name;
  const std::string summary;
  Outputs outputs;
  std::vector<std::string> arguments;  // as they were given, with its name first
};

using Commands = std::vector<std::unique_ptr<Command>>;

std::unique_ptr<Command> anaglyph_command();
std::unique_ptr<Command> apply_command();
std::unique_ptr<Command> bench_command();
std::unique_ptr<Command> check_command();
std::unique_ptr<Command> convert_command();
std::unique_ptr<Command> cost_command();
std::unique_ptr<Command> devices_command();
std::unique_ptr<Command> eval_command();
std::unique_ptr<Command> lint_command();
std::unique_ptr<Command> list_command();
std::unique_ptr<Command> page_command();
std::unique_ptr<Command> snippet_command();
std::unique_ptr<Command> verify_command();
std::unique_ptr<Command> view_command();

// The command that the arguments name, with its options set. Null if they only asked for help.
Command* parse_command_line(const Commands& commands, std::vector<std::string> arguments);

}  // namespace hexcone::cli
