#include "run/arithmetic/module.hpp"

#include <algorithm>
#include <spirv/unified1/spirv.hpp>

#include "base/error.hpp"

namespace hexcone::arithmetic {
namespace {

Instruction decoded(std::span<const Word> words) {
  Instruction instruction{.opcode = words[0] & spv::OpCodeMask};
  bool has_result = false;
  bool has_type = false;
  spv::HasResultAndType(static_cast<spv::Op>(instruction.opcode), &has_result, &has_type);
  std::size_t at = 1;
  if (has_type) instruction.type = words[at++];
  if (has_result) instruction.result = words[at++];
  instruction.operands = words.subspan(at);
  return instruction;
}

Type declared_type(const ParsedModule& module, const Instruction& declaration) {
  constexpr Word kMostScalars = 1 << 16;
  const std::span<const Word> operands = declaration.operands;
  const auto repeated = [&](Word count) {
    const Type& element = module.types.at(operands[0]);
    if (count * element.size > kMostScalars)
      throw InputError("an array of {} is too large for a model of arithmetic", count);
    return Type{count * element.size, element.is_float, std::vector(count, operands[0])};
  };
  switch (declaration.opcode) {
    case spv::OpTypeInt:
    case spv::OpTypeFloat:
      if (operands[0] != 32)
        throw InputError("the models of arithmetic have no {}-bit numbers", operands[0]);
      return {1, declaration.opcode == spv::OpTypeFloat};
    case spv::OpTypeBool:
      return {1};
    case spv::OpTypeVector:
    case spv::OpTypeMatrix:
      return repeated(operands[1]);
    case spv::OpTypeArray:
      return repeated(
          std::ranges::find(module.globals, operands[1], &Instruction::result)->operands[0]);
    case spv::OpTypeStruct: {
      Type type{.parts = {operands.begin(), operands.end()}};
      for (const Word member : operands) type.size += module.types.at(member).size;
      return type;
    }
    case spv::OpTypePointer:
      return {.parts = {operands[1]}};
    default:
      return {};
  }
}

void add_global(ParsedModule& module, const Instruction& instruction) {
  const std::span<const Word> operands = instruction.operands;
  if (instruction.opcode == spv::OpEntryPoint) {
    module.entry_point = operands[1];
  } else if (instruction.opcode == spv::OpDecorate) {
    if (operands[1] == spv::DecorationLocation) module.locations[operands[0]] = operands[2];
    if (operands[1] == spv::DecorationRelaxedPrecision) module.relaxed.insert(operands[0]);
  } else if (instruction.opcode >= spv::OpTypeVoid && instruction.opcode <= spv::OpTypeFunction) {
    module.types[instruction.result] = declared_type(module, instruction);
  } else if (instruction.type != 0) {
    module.globals.push_back(instruction);
  }
}

void add_local(Function& function, const Instruction& instruction) {
  switch (instruction.opcode) {
    case spv::OpFunctionParameter:
      return function.parameters.push_back(instruction);
    case spv::OpLabel:
      return function.blocks.push_back({instruction.result});
    case spv::OpLoopMerge:
      function.blocks.back().loop_exit = instruction.operands[0];
      return;
    case spv::OpSelectionMerge:
    case spv::OpLine:
    case spv::OpFunctionEnd:
      return;
    default:
      return function.blocks.back().instructions.push_back(instruction);
  }
}

}  // namespace

ParsedModule::ParsedModule(const spirv::Module& words) {
  constexpr std::size_t kHeaderWords = 5;
  Function* function = nullptr;
  for (std::size_t at = kHeaderWords; at < words.size(); at += words[at] >> spv::WordCountShift) {
    const Instruction instruction =
        decoded(std::span(words).subspan(at, words[at] >> spv::WordCountShift));
    if (instruction.type != 0) type_of[instruction.result] = instruction.type;
    if (instruction.opcode == spv::OpFunction) {
      function = &(functions[instruction.result] = {instruction.type});
    } else if (function) {
      add_local(*function, instruction);
    } else {
      add_global(*this, instruction);
    }
  }
}

ParsedModule::Part ParsedModule::part(Word type, std::span<const Word> indices) const {
  Part found{type, 0};
  for (const Word index : indices) {
    const std::vector<Word>& parts = types.at(found.type).parts;
    for (Word i = 0; i < index; ++i) found.offset += types.at(parts.at(i)).size;
    found.type = parts.at(index);
  }
  return found;
}

}  // namespace hexcone::arithmetic
