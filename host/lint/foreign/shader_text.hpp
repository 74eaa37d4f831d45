#pragma once

#include <optional>

#include "library/languages/language.hpp"
#include "lint/foreign/outline.hpp"
#include "lint/foreign/strings.hpp"

namespace hexcone::foreign {

// One shader's text: a whole file, or a string in a program.
struct ShaderText {
  std::string path;
  StringLiteral code;  // with no lines of its own if it is the whole file
  Outline outline;
  std::optional<languages::Language> language;  // none if nothing tells

  // The file's number for one of the text's lines.
  int line_in_file(int line) const;
};

// By its extension alone: whether a file is a shader, is known to hold one at times, or is known
// not to. Engines make up extensions of their own, so any other may be a shader too.
enum class FileKind { Shader, Unsure, Unknown, Other };
FileKind kind_of_file(const std::string& path);

// The text is UTF-8. Without `is_named`, it may turn out to hold no shader.
std::vector<ShaderText> shader_texts_in(const std::string& path, const std::string& text,
                                        bool is_named);

}  // namespace hexcone::foreign
