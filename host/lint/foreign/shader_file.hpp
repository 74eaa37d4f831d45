#pragma once

#include "lint/foreign/shader.hpp"

namespace hexcone::foreign {

// A file that the user has named. It may hold several shaders, and code behind any #if.
class ShaderFile {
 public:
  explicit ShaderFile(SourceOptions options);

  // The first reading of it that has the function. If that needs macros, its notes name them.
  Shader with_function(const std::string& name) const;

  struct Listing {
    std::string table;  // the functions that take and give floats, and what their names suggest
    std::vector<std::string> notes;
  };
  Listing candidates() const;

 private:
  // As it stands, and then with each set of macros, until `visit` returns true.
  void for_each_reading(const std::function<bool(Shader&, const std::string& flags)>& visit) const;

  SourceOptions options_;
  std::vector<ShaderText> shader_texts_;
};

// The same options, with the macros too. None if the user has set one of them.
std::optional<SourceOptions> with_macros(SourceOptions options,
                                         const std::vector<std::string>& macros);

}  // namespace hexcone::foreign
