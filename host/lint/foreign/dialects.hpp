#pragma once

#include "library/languages/language.hpp"
#include "lint/foreign/tokens.hpp"

// glslang compiles GLSL and HLSL. Every other language is brought to one of those two.
namespace hexcone::foreign {

// GLSL or HLSL.
languages::Language compiled_as(languages::Language written_in);

// What the language's own compiler, or the engine that the text names, would define.
std::string predefined_macros(languages::Language written_in, std::string_view text);

// A whole file in the syntax that C-like declarations have, with no template, alias or attribute.
Tokens in_plain_syntax(Tokens tokens, languages::Language written_in);

// Declarations as the compiler takes them: its names for types, and no keyword as a name.
Tokens for_compiler(Tokens tokens, languages::Language written_in);

// Macros for the built-ins of other languages that the tokens use and do not declare.
std::string intrinsic_macros(Span tokens, languages::Language written_in);

}  // namespace hexcone::foreign
