#pragma once

#include <string>
#include <vector>

#include "languages/writer.hpp"

// Someone else's shader file, as it is found in an engine.
namespace hexcone::foreign {

inline constexpr std::size_t kMostBytes = std::size_t{16} << 20;
inline constexpr std::size_t kMostIncludeDepth = 64;

struct SourceOptions {
  std::string path{};      // "-" for standard input
  std::string language{};  // by the extension if empty
  std::vector<std::string> include_folders{};
  std::vector<std::string> defines{};  // NAME or NAME=VALUE
};

struct Token {
  std::string text;
  std::size_t file = 0;
  int line = 0;
};

using Tokens = std::vector<Token>;

// Preprocessed. Compilers are told each file's index, so a file's name never reaches one.
struct Source {
  languages::Language language = languages::Language::Glsl;
  std::vector<std::string> files{};
  Tokens tokens{};
  std::vector<std::string> notes{};

  // "file:line"
  std::string place(const Token& token) const;
  // A compiler's log, with each file's name in place of its index.
  std::string with_file_names(std::string_view log) const;
};

Source read_source(const SourceOptions& options);

// The same, of bytes that are already read.
Source read_source(const SourceOptions& options, std::string_view bytes);

}  // namespace hexcone::foreign
