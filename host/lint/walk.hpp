#pragma once

#include <filesystem>

#include "lint/results.hpp"

namespace hexcone::lint {

struct FoundFile {
  std::filesystem::path path;
  bool is_named = false;  // by the user, and not only found in a folder
};

struct Walk {
  std::vector<FoundFile> files;  // that are shaders or may hold one, in a fixed order, each once
  std::vector<NotRead> not_read;
};

// What the user names or git tracks is taken, whatever the ignore rules say. A link to a folder is
// not followed, and is among those not read unless that folder was walked.
Walk walk(const std::vector<std::string>& paths);

}  // namespace hexcone::lint
