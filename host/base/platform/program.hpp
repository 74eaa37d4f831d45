#pragma once

#include <cstdio>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// This folder holds all that differs between Windows and POSIX. Every string is UTF-8.
namespace hexcone::platform {

// The first call of main(), which gives the arguments after the program's name. From then on:
// - the standard streams pass bytes unchanged;
// - Ctrl-C and other requests to stop say so, and leave no half-written file;
// - a closed pipe or a limit on file size is an error of the write that meets it.
std::vector<std::string> start_program(int argc, char** argv);

inline constexpr std::string_view kInterrupted =
    "\nhexcone: interrupted; no file was left half-written\n";

// Marks the one file that is being written. An empty path marks none.
void remove_if_interrupted(const std::filesystem::path& path);

// Whether it shows text to a person, and understands ANSI escapes.
bool is_terminal(std::FILE* stream);

// The operating system, its version and the processor's kind. Never the machine's name.
std::string system_name();

// No value removes it from the environment.
void set_variable(const char* name, const std::optional<std::string>& value);

}  // namespace hexcone::platform
