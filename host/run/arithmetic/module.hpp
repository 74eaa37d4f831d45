#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <span>
#include <vector>

#include "run/spirv/compile.hpp"

namespace hexcone::arithmetic {

using Word = std::uint32_t;

struct Instruction {
  Word opcode = 0;
  Word type = 0;  // each is 0 if it has none
  Word result = 0;
  std::span<const Word> operands{};
};

struct Block {
  Word label = 0;
  std::vector<Instruction> instructions{};
  Word loop_exit = 0;  // if a loop starts here, the block after it
};

struct Function {
  Word type = 0;
  std::vector<Instruction> parameters{};
  std::vector<Block> blocks{};
};

// A value of any type is a row of scalars. A matrix holds its columns one after another.
struct Type {
  std::size_t size = 0;
  bool is_float = false;      // the scalars of a number, vector or matrix
  std::vector<Word> parts{};  // each member, element or column, or what a pointer points to
};

// A SPIR-V module as glslang writes it. It points into the words, which must outlive it.
struct ParsedModule {
  explicit ParsedModule(const spirv::Module& words);

  struct Part {
    Word type;
    std::size_t offset;
  };
  Part part(Word type, std::span<const Word> indices) const;

  std::map<Word, Type> types;
  std::map<Word, Word> type_of;
  std::vector<Instruction> globals;  // constants and variables
  std::map<Word, Function> functions;
  Word entry_point = 0;
  std::map<Word, Word> locations;
  std::set<Word> relaxed;  // what is mediump
};

}  // namespace hexcone::arithmetic
