#include "cli/batch.hpp"

#include <map>
#include <set>

#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/terminal.hpp"
#include "image/file.hpp"
#include "image/format.hpp"

namespace hexcone::cli {
namespace {

namespace fs = std::filesystem;

fs::path name_for(const fs::path& input, const std::string& format) {
  fs::path name = input.filename();
  const image::Format* own = image::format_with_extension(name.extension().string());
  const image::Format* wanted = format.empty() ? own : image::format_with_extension(format);
  if (own != nullptr && own == wanted) return name;
  // What follows a dot may be a part of the name, as in frame.0001.
  if (own != nullptr) name.replace_extension();
  return name += "." + std::string(wanted ? wanted->extensions[0] : "png");
}

std::vector<std::string> outputs_for(const std::vector<std::string>& inputs, const fs::path& folder,
                                     const std::string& format) {
  std::error_code ignored;
  std::set<fs::path> input_files;
  for (const std::string& input : inputs) input_files.insert(fs::weakly_canonical(input, ignored));
  std::vector<std::string> outputs;
  // Many file systems take two letter cases for one name.
  std::map<std::string, std::string> taken;
  for (const std::string& input : inputs) {
    if (input == "-") throw InputError("stdin has no name, so it cannot be in a batch.");
    const fs::path output = folder / name_for(input, format);
    if (const auto [other, is_new] = taken.emplace(lower_case(output.string()), input); !is_new) {
      throw InputError(
          "'{}' and '{}' would both be written to '{}'. Nothing was written: run them into two "
          "folders.",
          printable(other->second), printable(input), printable(output.string()));
    }
    if (fs::exists(output, ignored) &&
        input_files.contains(fs::weakly_canonical(output, ignored))) {
      throw InputError("'{}' is an input, so nothing is written there. Name another folder.",
                       printable(output.string()));
    }
    outputs.push_back(output.string());
  }
  return outputs;
}

}  // namespace

ExitStatus run_batch(const std::vector<std::string>& inputs, const std::string& folder,
                     const std::string& format, const PictureWork& work) {
  image::check_output({.path = "any", .format = format});
  const std::vector<std::string> outputs = outputs_for(inputs, folder, format);
  std::error_code error;
  fs::create_directories(folder, error);
  if (error)
    throw InputError("cannot make the folder '{}': {}.", printable(folder), error.message());
  std::size_t failures = 0;
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    print_notes({fmt::format("[{}/{}] {}", i + 1, inputs.size(), printable(inputs[i]))});
    try {
      work(inputs[i], outputs[i]);
    } catch (const InputError& refusal) {
      print_notes({fmt::format("hexcone: {}", refusal.what())});
      ++failures;
    }
  }
  print_notes({fmt::format("Wrote {} of {} pictures to {}.", inputs.size() - failures,
                           inputs.size(), printable(folder))});
  return failures == 0 ? kPassed : kBadInput;
}

}  // namespace hexcone::cli
