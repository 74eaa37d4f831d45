#include "cli/terminal.hpp"

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <system_error>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/platform/program.hpp"

namespace hexcone::cli {
namespace {

struct Bar {
  static constexpr int kWidth = 24;

  Bar() = default;
  Bar(const Bar&) = delete;
  Bar& operator=(const Bar&) = delete;
  ~Bar() { std::fputs("\r\x1b[K", stderr); }

  static void show(double done, std::string_view step) {
    const std::string filled(static_cast<std::size_t>(done * kWidth), '#');
    fmt::print(stderr, "\r[{:.<{}}] {:3.0f}% {:.45}\x1b[K", filled, kWidth, 100 * done, step);
  }
};

}  // namespace

void print(std::string_view text) { write_standard_output(text); }

void print_notes(const std::vector<std::string>& notes) {
  for (const std::string& note : notes) std::fprintf(stderr, "%s\n", note.c_str());
}

bool wants_colour() {
  const char* refusal = std::getenv("NO_COLOR");
  return platform::is_terminal(stdout) && !(refusal != nullptr && *refusal != '\0');
}

Progress progress_bar() {
  if (!platform::is_terminal(stderr)) return ignore_progress;
  return [bar = std::make_shared<Bar>()](double done, std::string_view step) {
    Bar::show(done, step);
  };
}

}  // namespace hexcone::cli
