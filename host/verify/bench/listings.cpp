#include "verify/bench/listings.hpp"

#include <algorithm>
#include <initializer_list>

#include "base/error.hpp"
#include "base/text.hpp"

namespace hexcone::bench {
namespace {

using Prefixes = std::initializer_list<std::string_view>;

bool starts_with_any(std::string_view word, Prefixes prefixes) {
  return std::ranges::any_of(prefixes, [&](std::string_view it) { return word.starts_with(it); });
}

std::string_view after_last(std::string_view mark, std::string_view text) {
  const std::size_t at = text.rfind(mark);
  if (at == std::string_view::npos) throw DriverError("it listed no machine code");
  return text.substr(at + mark.size());
}

std::string_view before(std::string_view mark, std::string_view text) {
  return text.substr(0, text.find(mark));
}

struct Instruction {
  int slots = 0;
  int transcendentals = 0;
  bool is_branch = false;
  bool is_scalar = false;
};

Instruction amd_instruction(std::string_view line) {
  // A short branch becomes a change of the execution mask, with no jump.
  if (line.starts_with("s_cbranch") ||
      before(" ", line).find("_saveexec") != std::string_view::npos)
    return {.is_branch = true};
  // These run at a quarter of the rate.
  if (starts_with_any(line,
                      {"v_rcp_", "v_rsq_", "v_sqrt_", "v_exp_", "v_log_", "v_sin_", "v_cos_"}))
    return {4, 1};
  // These wait for the harness's memory, or only pad.
  const bool is_wait =
      starts_with_any(line, {"s_waitcnt", "s_nop", "s_delay", "s_clause", "s_code_end"});
  return {.slots = line.starts_with("v_") ? 1 : 0, .is_scalar = line.starts_with("s_") && !is_wait};
}

Instruction mali_instruction(std::string_view line) {
  if (starts_with_any(line, {"LD_VAR", "V2F32_TO_V2F16", "MOV", "MKVEC", "NOP", "ATEST", "BLEND"}))
    return {};
  const bool is_transcendental =
      starts_with_any(line, {"FRCP", "FRSQ", "FEXP", "FLOG", "FSIN", "FCOS"});
  return {1, is_transcendental ? 1 : 0, line.starts_with("BRANCH")};
}

// Flags come first, as in "(sat)(rpt1)add.f", which runs twice.
Instruction adreno_instruction(std::string_view line) {
  int times = 1;
  while (line.starts_with('(')) {
    if (line.starts_with("(rpt")) times += line.at(4) - '0';
    line = trim(line.substr(std::min(line.find(')'), line.size() - 1) + 1));
  }
  if (line.ends_with(':') ||
      starts_with_any(line, {"flat.b", "bary.f", "cov.f32f16", "mov.", "nop", "end"}))
    return {};
  const bool is_transcendental = starts_with_any(
      line, {"rcp", "rsq", "hrsq", "sqrt", "log2", "hlog2", "exp2", "hexp2", "sin", "cos"});
  return {times, is_transcendental ? times : 0, starts_with_any(line, {"br", "predt"})};
}

// `prefix` starts each line of the code.
Cost count_lines(std::string_view code, Instruction (*read)(std::string_view),
                 std::string_view prefix = "") {
  Cost cost;
  int transcendentals = 0;
  int branches = 0;
  int scalars = 0;
  for (const std::string& listed : split(code, "\n")) {
    if (!listed.starts_with(prefix)) continue;
    const std::string_view line = trim(before(";", std::string_view(listed).substr(prefix.size())));
    if (line.empty()) continue;
    const Instruction instruction = line.starts_with('@') ? Instruction() : read(line);
    cost.slots += instruction.slots;
    transcendentals += instruction.transcendentals;
    branches += instruction.is_branch ? 1 : 0;
    scalars += instruction.is_scalar ? 1 : 0;
    cost.assembly.append(line).append("\n");
  }
  return {cost.slots, transcendentals, branches, cost.assembly,
          read == amd_instruction ? std::optional(scalars) : std::nullopt};
}

// The text up to the end of the line that holds the mark.
std::string_view through_line(std::string_view mark, std::string_view text) {
  return text.substr(0, text.find('\n', text.size() - after_last(mark, text).size()));
}

}  // namespace

Cost read_listing(Vendor vendor, std::string_view reply) {
  if (vendor == Vendor::Amd) return count_lines(reply, amd_instruction);
  // The code follows the compiler's own forms of it. What follows the store returns from a blend.
  if (vendor == Vendor::Mali) {
    const std::string_view code = through_line("BLEND", after_last("\n}", reply));
    return count_lines(code.substr(before("\n", code).size()), mali_instruction);
  }
  if (vendor == Vendor::Adreno) {
    return count_lines(through_line("end", before("; FRAG", after_last("SIMD0\n", reply))),
                       adreno_instruction, "MESA: info: ");
  }
  // Type 4 is a fragment shader.
  const std::optional<LeadingNumber> total =
      read_number(after_last("inst: ", through_line("type: 4,", reply)));
  if (!total) throw DriverError("it gave no count");
  return {static_cast<int>(total->value)};
}

}  // namespace hexcone::bench
