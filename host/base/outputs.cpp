#include "base/outputs.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/mapped_file.hpp"
#include "base/platform/files.hpp"
#include "base/text.hpp"

namespace hexcone {
namespace {

std::string output_file(const std::string& path) { return path == "-" ? "/dev/stdout" : path; }

void require_apart(const std::string& input, const std::string& output) {
  // A terminal or a socket may be read and written at once.
  if (platform::is_stream(output_file(output)) ||
      !is_same_file(input_file(input), output_file(output)))
    return;
  throw InputError("'{}' is an input, so nothing is written there. Name another file.",
                   printable(output == "-" ? input : output));
}

}  // namespace

bool OutputFile::holds_other_data() const {
  std::error_code ignored;
  if (takes_stdout() || platform::is_stream(path_) ||
      !std::filesystem::is_regular_file(path_, ignored) ||
      std::filesystem::is_empty(path_, ignored))
    return false;
  return !kind_.matches(MappedFile(path_).bytes());
}

void OutputFile::require_replaceable() const {
  if (is_forced_ || !holds_other_data()) return;
  throw InputError("'{}' exists, and is not {}. Name another file, or pass --force to replace it.",
                   printable(path_), kind_.name);
}

void OutputFile::write(std::string_view bytes) const {
  write([&](const Sink& sink) { sink(bytes); });
}

void OutputFile::write(const Producer& produce) const {
  if (path_.empty()) return;
  if (takes_stdout()) return produce(write_standard_output);
  // The work may have been long enough for someone to put a file there.
  require_replaceable();
  write_file(path_, produce);
}

void Outputs::add_input(const std::string& path) {
  if (path.empty()) return;
  for (const std::string& output : outputs_) require_apart(path, output);
  inputs_.push_back(path);
}

OutputFile Outputs::add(const std::string& path, const OutputKind& kind) {
  OutputFile file;
  if (path.empty()) return file;
  for (const std::string& input : inputs_) require_apart(input, path);
  if (is_output(output_file(path))) {
    throw InputError("two outputs cannot both go to {}.",
                     path == "-" ? "stdout" : "'" + printable(path) + "'");
  }
  outputs_.push_back(path);
  file.path_ = path;
  file.kind_ = kind;
  file.is_forced_ = is_forced;
  file.require_replaceable();
  if (!file.takes_stdout()) require_writable(path);
  return file;
}

OutputFile Outputs::add_in_place(const std::string& path) {
  return add(path, {"", [](std::string_view /*bytes*/) { return true; }});
}

bool Outputs::is_output(const std::filesystem::path& path) const {
  return std::ranges::any_of(outputs_, [&](const std::string& it) {
    return output_file(it) == path || is_same_file(output_file(it), path);
  });
}

}  // namespace hexcone
