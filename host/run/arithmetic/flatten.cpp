#include "run/arithmetic/flatten.hpp"

#include <spirv/unified1/GLSL.std.450.h>

#include <algorithm>
#include <limits>
#include <spirv/unified1/spirv.hpp>

#include "run/arithmetic/instructions.hpp"

namespace hexcone::arithmetic {
namespace {

// Every block is walked once, under the condition that a row reaches it. A variable is a run of
// cells, each of which names the node that it holds at this point of the walk.
class Flattener {
 public:
  Flattener(Graph& graph, const ParsedModule& module, bool keeps_highp)
      : graph_(graph), module_(module), keeps_highp_(keeps_highp), active_(literal(1)) {}

  std::array<Id, 4> outputs() {
    for (const Instruction& global : module_.globals) execute(global);
    call(module_.functions.at(module_.entry_point), {});
    graph_.use_half(graph_.model().is_half && !keeps_highp_);
    std::array<Id, 4> ids{};
    const Term unwritten = literal(std::numeric_limits<double>::quiet_NaN());
    for (std::size_t i = 0; i < ids.size(); ++i)
      ids[i] = cell(kDiscarded).select(unwritten, cell(output_ + i).apply(Op::Round)).id;
    return ids;
  }

 private:
  static constexpr std::size_t kDiscarded = 0;

  // An index that is not constant gives a pointer a place for each element.
  struct Place {
    Term condition;
    std::size_t first_cell;
  };
  struct Pointer {
    Word type;
    std::vector<Place> places;
  };

  struct Frame {
    Pointer result;
    std::map<Word, std::size_t> reaches{};  // for each block, the cell of its condition
    std::map<std::pair<Word, Word>, Term> edges{};
    Word label = 0;
  };

  Term literal(double value) const { return {&graph_, graph_.constant(value)}; }
  Term cell(std::size_t index) const { return {&graph_, cells_[index]}; }
  Term scalar(Word id) const { return values_.at(id).at(0); }

  Pointer allocate(Word type) {
    Pointer pointer{type, {{literal(1), cells_.size()}}};
    cells_.resize(cells_.size() + module_.types.at(type).size, Graph::kUnset);
    return pointer;
  }

  Terms load(const Pointer& pointer) const {
    Terms terms(module_.types.at(pointer.type).size, {&graph_, Graph::kUnset});
    for (const Place& place : pointer.places) {
      for (std::size_t i = 0; i < terms.size(); ++i) {
        const Id held = graph_.given(active_.id, cells_[place.first_cell + i]);
        terms[i] = place.condition.select({&graph_, held}, terms[i]);
      }
    }
    return terms;
  }

  void store(const Pointer& pointer, const Terms& terms) {
    for (const Place& place : pointer.places) {
      const Term condition = active_.apply(Op::And, place.condition);
      for (std::size_t i = 0; i < terms.size(); ++i) {
        const std::size_t at = place.first_cell + i;
        cells_[at] = condition.select(terms[i], cell(at)).id;
      }
    }
  }

  void declare(const Instruction& variable) {
    const Pointer pointer = allocate(module_.types.at(variable.type).parts.at(0));
    pointers_.insert_or_assign(variable.result, pointer);
    if (variable.operands.size() > 1) store(pointer, values_.at(variable.operands[1]));
    const auto location = module_.locations.find(variable.result);
    if (location == module_.locations.end()) return;
    const std::size_t first = pointer.places[0].first_cell;
    if (variable.operands[0] == spv::StorageClassOutput) output_ = first;
    if (variable.operands[0] != spv::StorageClassInput) return;
    for (Word i = 0; first + i < cells_.size(); ++i)
      cells_[first + i] = graph_.input(4 * location->second + i);
  }

  Pointer indexed(const Pointer& whole, Term index) const {
    const std::vector<Word>& parts = module_.types.at(whole.type).parts;
    Pointer part{parts.at(0), {}};
    std::size_t offset = 0;
    for (std::size_t i = 0; i < parts.size(); offset += module_.types.at(parts[i++]).size) {
      const Term is_it = index.integer(spv::OpIEqual, literal(static_cast<double>(i)));
      if (graph_.is_false(is_it.id)) continue;
      part.type = parts[i];
      for (const Place& place : whole.places)
        part.places.push_back({place.condition.apply(Op::And, is_it), place.first_cell + offset});
    }
    return part;
  }

  // Older glslang asks for the whole part through a pointer, and newer in a structure.
  Terms modf(std::span<const Word> words) {
    const std::vector<Terms> x{values_.at(words[2])};
    const Terms whole = componentwise(x, [](const Terms& in) { return truncated(in[0]); });
    Terms result = componentwise(x, [](const Terms& in) { return in[0] - truncated(in[0]); });
    if (words[1] == GLSLstd450Modf) {
      store(pointers_.at(words[3]), whole);
    } else {
      result.insert(result.end(), whole.begin(), whole.end());
    }
    return result;
  }

  void execute(const Instruction& instruction) {
    const std::span<const Word> words = instruction.operands;
    graph_.use_half(graph_.model().is_half &&
                    (!keeps_highp_ || module_.relaxed.contains(instruction.result)));
    if (instruction.opcode == spv::OpVariable) {
      declare(instruction);
    } else if (instruction.opcode == spv::OpLoad) {
      values_[instruction.result] = load(pointers_.at(words[0]));
    } else if (instruction.opcode == spv::OpStore) {
      store(pointers_.at(words[0]), values_.at(words[1]));
    } else if (instruction.opcode == spv::OpAccessChain) {
      Pointer pointer = pointers_.at(words[0]);
      for (const Word index : words.subspan(1)) pointer = indexed(pointer, scalar(index));
      pointers_.insert_or_assign(instruction.result, pointer);
    } else if (instruction.opcode == spv::OpFunctionCall) {
      values_[instruction.result] = call(module_.functions.at(words[0]), words.subspan(1));
    } else if (instruction.opcode == spv::OpExtInst &&
               (words[1] == GLSLstd450Modf || words[1] == GLSLstd450ModfStruct)) {
      values_[instruction.result] = modf(words);
    } else {
      values_[instruction.result] = compute(graph_, module_, values_, instruction);
    }
  }

  void branch(Frame& frame, Word target, Term condition) {
    const Term taken = active_.apply(Op::And, condition);
    frame.edges.insert_or_assign({frame.label, target}, taken);
    const std::size_t at = frame.reaches.at(target);
    cells_[at] = cell(at).apply(Op::Or, taken).id;
  }

  void branch_by_cases(Frame& frame, std::span<const Word> words) {
    Term matches_any = literal(0);
    for (std::size_t i = 2; i < words.size(); i += 2) {
      const Term matches = scalar(words[0]).integer(spv::OpIEqual, literal(words[i]));
      branch(frame, words[i + 1], matches);
      matches_any = matches_any.apply(Op::Or, matches);
    }
    branch(frame, words[1], matches_any.apply(Op::Not));
  }

  Terms merged(const Frame& frame, const Instruction& phi) const {
    Terms terms(module_.types.at(phi.type).size, {&graph_, Graph::kUnset});
    for (std::size_t i = 0; i < phi.operands.size(); i += 2) {
      const auto edge = frame.edges.find({phi.operands[i + 1], frame.label});
      if (edge == frame.edges.end()) continue;
      terms = componentwise({values_.at(phi.operands[i]), terms},
                            [&](const Terms& in) { return edge->second.select(in[0], in[1]); });
    }
    return terms;
  }

  void step(Frame& frame, const Instruction& instruction) {
    const std::span<const Word> words = instruction.operands;
    switch (instruction.opcode) {
      case spv::OpBranch:
        return branch(frame, words[0], literal(1));
      case spv::OpBranchConditional:
        branch(frame, words[1], scalar(words[0]));
        return branch(frame, words[2], scalar(words[0]).apply(Op::Not));
      case spv::OpSwitch:
        return branch_by_cases(frame, words);
      case spv::OpReturnValue:
        return store(frame.result, values_.at(words[0]));
      case spv::OpReturn:
      case spv::OpUnreachable:
        return;
      case spv::OpKill:
        cells_[kDiscarded] = cell(kDiscarded).apply(Op::Or, active_).id;
        return;
      case spv::OpPhi:
        values_[instruction.result] = merged(frame, instruction);
        return;
      default:
        return execute(instruction);
    }
  }

  void walk_block(Frame& frame, const Block& block) {
    const std::size_t at = frame.reaches.at(block.label);
    active_ = cell(at);
    cells_[at] = literal(0).id;
    frame.label = block.label;
    if (graph_.is_false(active_.id)) return;
    for (const Instruction& instruction : block.instructions) step(frame, instruction);
  }

  // glslang writes a block after all that lead to it, and the blocks of a loop together.
  void walk(Frame& frame, std::span<const Block> blocks) {
    while (!blocks.empty()) {
      const Block& first = blocks[0];
      const std::size_t reach = frame.reaches.at(first.label);
      if (first.loop_exit == 0 || graph_.is_false(cells_[reach])) {
        walk_block(frame, first);
        blocks = blocks.subspan(1);
        continue;
      }
      const auto exit = std::ranges::find(blocks, first.loop_exit, &Block::label);
      const Graph::Loop loop = graph_.open_loop(cells_);
      walk_block(frame, first);
      walk(frame, {blocks.begin() + 1, exit});
      graph_.close_loop(loop, cells_, cells_[reach]);
      cells_[reach] = literal(0).id;
      blocks = {exit, blocks.end()};
    }
  }

  Terms call(const Function& function, std::span<const Word> arguments) {
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      const Word parameter = function.parameters[i].result;
      if (pointers_.contains(arguments[i])) {
        pointers_.insert_or_assign(parameter, pointers_.at(arguments[i]));
      } else {
        values_[parameter] = values_.at(arguments[i]);
      }
    }
    const std::size_t callers_cells = cells_.size();
    const Term callers_condition = active_;
    Frame frame{allocate(function.type)};
    for (const Block& block : function.blocks) {
      frame.reaches[block.label] = cells_.size();
      cells_.push_back(frame.reaches.size() == 1 ? active_.id : literal(0).id);
    }
    walk(frame, function.blocks);
    active_ = callers_condition;
    Terms result = load(frame.result);
    cells_.resize(callers_cells);
    return result;
  }

  Graph& graph_;
  const ParsedModule& module_;
  bool keeps_highp_;
  Term active_;  // whether a row reaches the instruction
  std::vector<Id> cells_{literal(0).id};
  std::size_t output_ = 0;
  Values values_;
  std::map<Word, Pointer> pointers_;
};

}  // namespace

std::array<Id, 4> flatten(Graph& graph, const spirv::Module& module, bool keeps_highp) {
  const ParsedModule parsed(module);
  return Flattener(graph, parsed, keeps_highp).outputs();
}

}  // namespace hexcone::arithmetic
