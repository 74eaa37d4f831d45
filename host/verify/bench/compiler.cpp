#include "verify/bench/compiler.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <limits>
#include <system_error>

#include "base/supervisor.hpp"
#include "base/text.hpp"
#include "verify/bench/compilers/protocol.hpp"

namespace hexcone::bench {
namespace {

std::string last_words(std::string_view output) {
  const std::vector<std::string> lines = split(output, "\n");
  const auto first = lines.end() - std::min<std::ptrdiff_t>(std::ssize(lines), 3);
  if (lines.empty()) return "";
  return fmt::format(", saying \"{}\"",
                     printable(fmt::to_string(fmt::join(first, lines.end(), "; "))));
}

MesaVersion version_in(const std::string& greeting) {
  const std::vector<std::string> numbers = split(greeting.substr(greeting.rfind('\n') + 1), ".");
  MesaVersion version{};
  for (std::size_t i = 0; i < std::min(numbers.size(), version.size()); ++i)
    version.at(i) = static_cast<unsigned>(parse_number(numbers[i]).value_or(0));
  return version;
}

}  // namespace

std::filesystem::path find_in_libexec(std::string_view name) {
  // The program is at the top of a build, or in an installed bin/.
  const std::filesystem::path folder = platform::own_file().parent_path();
  for (const std::filesystem::path& top : {folder, folder.parent_path()}) {
    std::filesystem::path path = top / "libexec" / "hexcone" / name;
    if (std::error_code unread; exists(path, unread)) return path;
  }
  return {};
}

Compiler::Compiler(const platform::Launch& launch) {
  try {
    child_ = std::make_unique<platform::Child>(launch);
  } catch (const std::system_error& error) {
    throw DriverError("cannot run {}: {}", printable(launch.words[0]), error.code().message());
  }
  version_ = version_in(next_reply());
}

Compiler::~Compiler() {
  if (!child_) return;
  child_->end_input();
  child_->wait();
}

std::string Compiler::compile(std::string_view shader) {
  if (!child_) throw DriverError("it has ended");
  child_->write(fmt::format("{}\n{}", shader.size(), shader));
  std::string reply = next_reply();
  if (const std::size_t refusal = reply.rfind(kRefusal); refusal != std::string::npos) {
    throw InputError("the compiler refused the shader: {}",
                     printable(trim(std::string_view(reply).substr(refusal + kRefusal.size()))));
  }
  return reply;
}

std::string Compiler::next_reply() {
  std::string reply;
  const auto listen = [&] { return reply.ends_with(kEndOfReply) ? Heard::Enough : Heard::Nothing; };
  if (const std::optional<Ending> ending =
          supervise(*child_, std::numeric_limits<double>::infinity(), reply, listen)) {
    child_.reset();
    if (!ending->exceeded_limit.empty()) throw DriverError("it {}", ending->exceeded_limit);
    throw DriverError("it ended ({}){}", ending->failure.empty() ? "status 0" : ending->failure,
                      last_words(reply));
  }
  reply.pop_back();
  return reply;
}

}  // namespace hexcone::bench
