#pragma once

#include "lint/foreign/calls.hpp"
#include "lint/foreign/reading.hpp"

namespace hexcone::foreign {

// A file's shaders, of which there may be several, with code behind any #if.
class ShaderFile {
 public:
  // Reads the options' file.
  explicit ShaderFile(SourceOptions options);

  // The first reading of it that has the function. Its notes name any macros and stand-ins.
  Shader with_function(const std::string& name) const;

  // Of the shader that defines the function.
  Usage usage_around(const std::string& name) const;

  struct Listing {
    std::string table;  // the functions that take and give floats, and what their names suggest
    std::vector<std::string> notes;
  };
  Listing candidates() const;

 private:
  // As it stands, and then with each set of macros.
  std::vector<Reading> readings() const;

  SourceOptions options_;
  std::vector<ShaderText> shader_texts_;
};

}  // namespace hexcone::foreign
