#include <CLI/CLI.hpp>
#include <algorithm>
#include <sstream>

#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"

namespace hexcone::cli {
namespace {

CLI::Option* declare(CLI::App& app, const Option& option, bool& flag) {
  return app.add_flag(option.name, flag, option.help);
}

template <typename Target>
CLI::Option* declare(CLI::App& app, const Option& option, Target& target) {
  CLI::Option* declared = app.add_option(option.name, target, option.help);
  // A repeatable option takes one value each time, and leaves the positional arguments alone.
  return option.name.starts_with('-') ? declared->allow_extra_args(false) : declared;
}

void require_known_command(const Commands& commands, const std::string& word) {
  std::vector<std::string> names;
  for (const std::unique_ptr<Command>& command : commands) names.push_back(command->name);
  if (word.starts_with('-') || std::ranges::count(names, word) != 0) return;
  throw InputError("no command is named '{}'.{} `hexcone --help` shows them all.", word,
                   did_you_mean(nearest(lower_case(word), names)));
}

// A sentence on the first flag that the command does not have, if there is one.
std::string hint_on_flags(Command& command, const std::vector<std::string>& arguments) {
  std::vector<std::string> flags{"--help"};
  for (const Option& option : command.options()) {
    if (option.name.starts_with("--")) flags.push_back(option.name);
  }
  for (const std::string& argument : arguments) {
    const std::string flag = argument.substr(0, argument.find('='));
    if (flag.size() <= 2 || !flag.starts_with("--") || std::ranges::count(flags, flag) != 0)
      continue;
    const std::string meant = nearest(lower_case(flag), flags);
    if (!meant.empty()) return fmt::format(" For {}, did you mean {}?", excerpt(flag), meant);
  }
  return "";
}

}  // namespace

Command* parse_command_line(const Commands& commands, std::vector<std::string> arguments) {
  CLI::App app("Branch-free colour conversion for shaders, checked by running it.", "hexcone");
  app.set_version_flag("--version", "hexcone " HEXCONE_VERSION);
  app.require_subcommand(1);
  app.footer("Exit status: 0 passed, 1 a check failed, 2 bad usage or input, 3 no usable driver.");
  for (const std::unique_ptr<Command>& command : commands) {
    CLI::App& parser = *app.add_subcommand(command->name, command->summary);
    for (const Option& option : command->options()) {
      std::visit(
          [&](auto* target) { declare(parser, option, *target)->required(option.is_required); },
          option.target);
    }
  }

  if (arguments.empty() || arguments[0] == "help") {
    if (!arguments.empty()) arguments.erase(arguments.begin());
    arguments.emplace_back("--help");
  }
  const std::string first = arguments[0];
  require_known_command(commands, first);
  for (std::string& argument : arguments) {
    // CLI11 would take -.5 for a flag.
    if (argument.starts_with("-.") && is_digit(argument[2])) argument.insert(1, "0");
  }
  try {
    app.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    print(text.str());
    return nullptr;
  } catch (const CLI::ParseError& error) {
    const auto command = std::ranges::find(commands, first, &Command::name);
    if (command == commands.end()) throw InputError("{}. See `hexcone --help`.", error.what());
    throw InputError("{}.{} See `hexcone {} --help`.", error.what(),
                     hint_on_flags(**command, arguments), first);
  }
  return std::ranges::find(commands, app.get_subcommands()[0]->get_name(), &Command::name)->get();
}

}  // namespace hexcone::cli
