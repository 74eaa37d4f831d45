#include "verify/bench/compiler.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <system_error>

#include "base/error.hpp"
#include "base/text.hpp"
#include "verify/bench/compilers/protocol.hpp"

namespace hexcone::bench {
namespace {

constexpr std::size_t kMostCompilerBytes = std::size_t{1} << 30;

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
  while (!reply.ends_with(kEndOfReply)) {
    const bool is_too_big = child_->resident_bytes() + reply.size() > kMostCompilerBytes;
    if (!is_too_big && child_->read(reply)) continue;
    if (is_too_big) child_->stop();
    const std::string ending = std::exchange(child_, nullptr)->wait();
    if (is_too_big) throw DriverError("it took over 1 GB of memory");
    throw DriverError("it ended ({}){}", ending.empty() ? "status 0" : ending, last_words(reply));
  }
  reply.pop_back();
  return reply;
}

}  // namespace hexcone::bench
