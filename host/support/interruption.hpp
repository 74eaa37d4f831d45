#pragma once

#include <filesystem>

namespace hexcone {

// From now on Ctrl-C and other requests to stop say so, and leave no half-written file. A closed
// pipe or a limit on file size becomes an error of the write that meets it.
void handle_interruptions();

// Marks the one file that is being written. An empty path marks none.
void remove_if_interrupted(const std::filesystem::path& path);

}  // namespace hexcone
