#pragma once

#include <functional>

#include "cli/command.hpp"

namespace hexcone::cli {

using PictureWork = std::function<void(const std::string& input, const std::string& output)>;

// Gives each input a file of its own name in the folder, which is made if need be. `format` is an
// extension for them all, or empty. Names that clash are refused before any work. An input that
// fails is named, and the rest go on.
ExitStatus run_batch(const std::vector<std::string>& inputs, const std::string& folder,
                     const std::string& format, const PictureWork& work);

}  // namespace hexcone::cli
