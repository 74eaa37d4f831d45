#include "run/arithmetic/instructions.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <spirv/unified1/spirv.hpp>

#include "base/error.hpp"
#include "run/arithmetic/built_ins.hpp"
#include "run/arithmetic/integers.hpp"

namespace hexcone::arithmetic {
namespace {

[[noreturn]] void refuse_opcode(Word opcode) {
  throw InputError(
      "the shader uses an instruction that the models of arithmetic lack, such as a derivative or "
      "bitfieldReverse (SPIR-V opcode {})",
      opcode);
}

Term scalar_result(Word opcode, const Terms& in) {
  const Term a = in.front();
  const Term b = in.back();
  switch (opcode) {
    case spv::OpCopyObject:
      return a;
    case spv::OpFNegate:
      return -a;
    case spv::OpFAdd:
      return a + b;
    case spv::OpFSub:
      return a - b;
    case spv::OpFMul:
    case spv::OpVectorTimesScalar:
    case spv::OpMatrixTimesScalar:
      return a * b;
    case spv::OpFDiv:
      return a / b;
    case spv::OpFMod:
      return a - b * (a / b).apply(Op::Floor);
    case spv::OpFRem:
      return a - b * truncated(a / b);
    case spv::OpFOrdEqual:
      return a.apply(Op::Equal, b);
    case spv::OpFOrdNotEqual:
      return a.apply(Op::Less, b).apply(Op::Or, b.apply(Op::Less, a));
    case spv::OpFUnordNotEqual:
    case spv::OpIsNan:
      return a.apply(Op::Equal, b).apply(Op::Not);
    case spv::OpFOrdLessThan:
      return a.apply(Op::Less, b);
    case spv::OpFOrdGreaterThan:
      return b.apply(Op::Less, a);
    case spv::OpFOrdLessThanEqual:
      return a.apply(Op::LessOrEqual, b);
    case spv::OpFOrdGreaterThanEqual:
      return b.apply(Op::LessOrEqual, a);
    case spv::OpIsInf:
      return a.apply(Op::Absolute)
          .apply(Op::Equal, a.number(std::numeric_limits<double>::infinity()));
    case spv::OpLogicalAnd:
      return a.apply(Op::And, b);
    case spv::OpLogicalOr:
      return a.apply(Op::Or, b);
    case spv::OpLogicalNot:
      return a.apply(Op::Not);
    case spv::OpSelect:
      return a.select(in[1], b);
    case spv::OpConvertFToS:
    case spv::OpConvertFToU:
      return a.integer(opcode, a);
    case spv::OpConvertSToF:
    case spv::OpConvertUToF:
      return a.integer(opcode, a).apply(Op::Round);
    default:
      if (!is_integer_instruction(opcode)) refuse_opcode(opcode);
      return a.integer(opcode, b);
  }
}

Terms slice(const Terms& all, std::size_t offset, std::size_t size) {
  const auto first = all.begin() + static_cast<std::ptrdiff_t>(offset);
  return {first, first + static_cast<std::ptrdiff_t>(size)};
}

Terms transposed(const Terms& matrix, std::size_t columns) {
  Terms result;
  for (std::size_t i = 0; i < matrix.size(); ++i)
    result.push_back(matrix[i % columns * (matrix.size() / columns) + i / columns]);
  return result;
}

// `inner` is the count of the left one's columns. A vector is a row or a column, as it fits.
Terms product(const Terms& left, const Terms& right, std::size_t inner) {
  const Terms rows = transposed(left, inner);
  Terms result;
  for (std::size_t column = 0; column < right.size(); column += inner) {
    for (std::size_t row = 0; row < rows.size(); row += inner)
      result.push_back(dot(slice(rows, row, inner), slice(right, column, inner)));
  }
  return result;
}

class Computation {
 public:
  Computation(Graph& graph, const ParsedModule& module, const Values& values,
              const Instruction& instruction)
      : graph_(graph),
        module_(module),
        values_(values),
        opcode_(instruction.opcode),
        words_(instruction.operands),
        type_(module.types.at(instruction.type)) {}

  Terms result() const {
    switch (opcode_) {
      case spv::OpConstant:
      case spv::OpSpecConstant:
        return filled(type_.is_float ? std::bit_cast<float>(words_[0])
                                     : static_cast<double>(words_[0]));
      case spv::OpConstantTrue:
        return filled(1);
      case spv::OpConstantFalse:
      case spv::OpConstantNull:
      case spv::OpUndef:
        return filled(0);
      case spv::OpConstantComposite:
      case spv::OpCompositeConstruct:
        return joined(words_);
      case spv::OpCompositeExtract:
        return slice(operand(0), offset_in(words_[0], words_.subspan(1)), type_.size);
      case spv::OpCompositeInsert:
        return inserted();
      case spv::OpVectorShuffle:
        return shuffled();
      case spv::OpVectorExtractDynamic:
        return {picked()};
      case spv::OpDot:
      case spv::OpVectorTimesMatrix:
      case spv::OpMatrixTimesVector:
      case spv::OpMatrixTimesMatrix:
        return product(operand(0), operand(1), type_of(0).parts.size());
      case spv::OpOuterProduct:
        return product(operand(0), operand(1), 1);
      case spv::OpTranspose:
        return transposed(operand(0), type_of(0).parts.size());
      case spv::OpAny:
        return {combined(Op::Or)};
      case spv::OpAll:
        return {combined(Op::And)};
      case spv::OpBitcast:
        return bit_cast();
      case spv::OpExtInst:
        return built_in(words_[1], operands_from(2));
      default:
        if (words_.empty()) refuse_opcode(opcode_);
        return componentwise(operands_from(0),
                             [&](const Terms& in) { return scalar_result(opcode_, in); });
    }
  }

 private:
  const Terms& operand(std::size_t i) const {
    const auto found = values_.find(words_[i]);
    if (found == values_.end() || found->second.empty()) refuse_opcode(opcode_);
    return found->second;
  }

  const Type& type_of(std::size_t i) const {
    return module_.types.at(module_.type_of.at(words_[i]));
  }

  std::vector<Terms> operands_from(std::size_t first) const {
    std::vector<Terms> all;
    for (std::size_t i = first; i < words_.size(); ++i) all.push_back(operand(i));
    return all;
  }

  Term literal(double value) const { return {&graph_, graph_.constant(value)}; }

  Terms filled(double value) const {
    Terms all(type_.size, literal(value));
    return all;
  }

  Terms joined(std::span<const Word> ids) const {
    Terms all;
    for (const Word id : ids) all.insert(all.end(), values_.at(id).begin(), values_.at(id).end());
    return all;
  }

  std::size_t offset_in(Word composite, std::span<const Word> indices) const {
    return module_.part(module_.type_of.at(composite), indices).offset;
  }

  Terms inserted() const {
    Terms all = operand(1);
    const auto offset = static_cast<std::ptrdiff_t>(offset_in(words_[1], words_.subspan(2)));
    std::ranges::copy(operand(0), all.begin() + offset);
    return all;
  }

  Terms shuffled() const {
    const Terms both = joined(words_.first(2));
    Terms some;
    for (const Word index : words_.subspan(2)) some.push_back(both.at(index));
    return some;
  }

  Term picked() const {
    Term found = operand(0)[0];
    for (std::size_t i = 1; i < operand(0).size(); ++i) {
      const Term is_it = operand(1)[0].integer(spv::OpIEqual, literal(static_cast<double>(i)));
      found = is_it.select(operand(0)[i], found);
    }
    return found;
  }

  Term combined(Op op) const {
    Term all = operand(0)[0];
    for (const Term term : operand(0)) all = all.apply(op, term);
    return all;
  }

  Terms bit_cast() const {
    if (type_.is_float == type_of(0).is_float) return operand(0);
    return componentwise({operand(0)}, [&](const Terms& in) {
      return in[0].integer(opcode_, literal(type_.is_float ? 1 : 0));
    });
  }

  Graph& graph_;
  const ParsedModule& module_;
  const Values& values_;
  Word opcode_;
  std::span<const Word> words_;
  const Type& type_;
};

}  // namespace

Terms compute(Graph& graph, const ParsedModule& module, const Values& values,
              const Instruction& instruction) {
  if (instruction.type == 0) refuse_opcode(instruction.opcode);
  return Computation(graph, module, values, instruction).result();
}

}  // namespace hexcone::arithmetic
