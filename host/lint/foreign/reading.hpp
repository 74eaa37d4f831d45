#pragma once

#include "lint/foreign/shader.hpp"
#include "lint/foreign/stand_ins.hpp"

namespace hexcone::foreign {

// One way through a shader's #if lines. It grows by what its functions turn out to lack: another
// file of the project's, or else a stand-in.
class Reading {
 public:
  // The text must outlive it.
  Reading(SourceOptions options, const ShaderText& shader_text);

  // With the same helpers. None if the user has set one of the macros.
  std::optional<Reading> with_macros(const std::vector<std::string>& macros) const;

  // The same, of an edited copy of its text.
  Reading of(const ShaderText& edited) const;

  Shader read();

  // Each looks for what the function lacks in the shader that was last read, and returns whether to
  // read again. The log is the compiler's.
  bool supply_signature(const Shader& shader, const Prototype& function);
  bool supply(const Shader& shader, const Prototype& function, std::string_view log);

  const std::vector<std::string>& macros() const { return macros_; }
  const std::vector<ShaderText>& helpers() const { return helpers_; }
  // Of those that a function with these words may depend on, each as NAME=VALUE.
  std::vector<std::string> stand_ins_among(const std::set<std::string>& words) const;

 private:
  bool supply_name(const Shader& shader, const std::string& name, bool only_as_a_type);
  bool supply_types(const Shader& shader, Span tokens);

  SourceOptions options_;
  const ShaderText* shader_text_;
  std::vector<std::string> macros_;
  std::vector<ShaderText> helpers_;
  StandIns stand_ins_;
  std::set<std::string> asked_for_;
  std::set<std::string> news_;  // the names that have come since it was read
  int times_read_ = 0;
};

}  // namespace hexcone::foreign
