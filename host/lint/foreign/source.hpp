#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "lint/foreign/shader_text.hpp"

// Someone else's shader file, as it is found in an engine.
namespace hexcone::foreign {

inline constexpr std::size_t kMostBytes = std::size_t{16} << 20;
inline constexpr std::size_t kMostIncludeDepth = 64;

struct SourceOptions {
  std::string path{};      // "-" for standard input
  std::string language{};  // by the extension or the text if empty
  std::vector<std::string> include_folders{};
  std::vector<std::string> defines{};      // NAME or NAME=VALUE
  std::vector<std::string> first_files{};  // read as if the file started by including them
  bool obeys_error_lines = true;
  // Asked for an include that is in none of the folders. It gives an empty path if it has none.
  std::function<std::filesystem::path(const std::string& name, const std::filesystem::path& from)>
      find_include{};
  // Asked for another shader of such a language that defines a name, or else a type by that name.
  std::function<std::optional<ShaderText>(const std::string& name, const ShaderText& user,
                                          languages::Language language, bool only_as_a_type)>
      find_definition{};

  // Refuses a wrong language or macro, and a first file that cannot be read.
  void check() const;
};

// Preprocessed. Compilers are told each file's index, so a file's name never reaches one.
struct Source {
  languages::Language written_in = languages::Language::Glsl;
  languages::Language language = languages::Language::Glsl;  // that it is compiled as
  std::vector<std::string> files{};                          // its own is the first
  Tokens tokens{};
  std::vector<std::string> notes{};

  // "file:line"
  std::string place(const Token& token) const;
  // A compiler's log, with each file's name in place of its index, and then the notes.
  std::string with_file_names(std::string_view log) const;
};

// The helpers come first, as the options' first files do.
Source read_source(const SourceOptions& options, const ShaderText& shader_text,
                   const std::vector<ShaderText>& helpers = {});

// The same, of the first shader in the options' file, whose bytes are already read.
Source read_source(const SourceOptions& options, std::string_view bytes);

}  // namespace hexcone::foreign
