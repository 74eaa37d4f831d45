#include "lint/diagnosis/examination.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/common.hpp>

#include "lint/diagnosis/causes.hpp"
#include "lint/diagnosis/trial.hpp"
#include "lint/foreign/types.hpp"
#include "run/arithmetic/edits.hpp"

namespace hexcone::diagnosis {
namespace {

using arithmetic::Machine;

constexpr double kVisibleCodes = 8;
// Constants of three or four digits, or other digits for white, are off by no more of a colour.
constexpr double kRoundingShare = 1e-3;

class Examiner {
 public:
  Examiner(foreign::Shader& shader, const Match& match)
      : shader_(shader),
        match_(match),
        candidate_(match.candidate),
        conversion_(*candidate_.conversion),
        machine_(candidate_.compiled->machine) {}

  Examination run() {
    found_.conventions = names_of(conversion_, candidate_.conventions);
    for (const std::string& it : candidate_.compiled->function().settings())
      found_.conventions.push_back(it);
    found_.tried = {"8-bit colours"};
    const Trial usual = trial_of(candidate_, machine_, CaseSet::Usual);
    found_.codes = usual.worst();
    name_range_of_hue(usual);
    judge_non_numbers(usual);
    judge_errors(usual);
    // The rest would say the same again.
    if (std::ranges::any_of(found_.findings, [](const Finding& it) {
          return it.severity == Severity::Error || it.rule == "not-finite";
        }))
      return found_;
    judge_ends_of_hue();
    judge_beyond(CaseSet::Bright, "on HDR input");
    judge_beyond(CaseSet::Negative, "on negative input");
    if (!usual.non_numbers().empty()) return found_;
    judge_loose_arithmetic(usual);
    judge_fp16(usual);
    return found_;
  }

 private:
  void add_non_number(Severity severity, const std::string& rule, std::string_view when,
                      Machine& machine, const Trial& trial, std::string_view aside = "") {
    const std::size_t row = trial.non_numbers().at(0);
    const NanOrigin origin = nan_origin_of(machine, candidate_.conventions, trial.cases[row]);
    found_.findings.push_back(
        {severity, rule, fmt::format("gives {} {}", kind_of_non_number(trial.results[row]), when),
         example_of(candidate_, trial, row), 255,
         origin.cause + std::string(aside) + unset_variable()});
  }

  // Where one is read unset, the models do as compilers may: they take the value of a branch that
  // was not taken, so a guarded division seems to be at fault.
  std::string unset_variable() const {
    const foreign::Tokens& tokens =
        shader_.declarations().all()[candidate_.compiled->function().declaration].tokens;
    const auto count = [&](const char* it) {
      return std::ranges::count(tokens, it, &foreign::Token::text);
    };
    if (count("if") <= count("else")) return "";
    for (std::size_t at = 0; at + 2 < tokens.size(); ++at) {
      if (foreign::built_in_type(tokens[at].text) && tokens[at + 2].text == ";")
        return fmt::format(". Or else no branch sets {}", tokens[at + 1].text);
    }
    return "";
  }

  void add_error(Severity severity, const std::string& rule, std::string_view when,
                 const Trial& trial, const std::string& cause) {
    const double worst = trial.worst();
    found_.findings.push_back({severity, rule,
                               fmt::format("is up to {} off{}{}", in_codes(worst),
                                           when.empty() || when[0] == ',' ? "" : " ", when),
                               example_of(candidate_, trial, trial.telling_row()), worst, cause});
  }

  void name_range_of_hue(const Trial& trial) {
    const int hue = conversion_.gives.hue_channel();
    // A grey may have any hue, and the last cases are coloured.
    if (hue >= 0 && std::any_of(trial.results.end() - 100, trial.results.end(),
                                [&](const Value& it) { return it[hue] < -0.01; }))
      found_.conventions.emplace_back("signed hue");
  }

  static std::string where_in(const Trial& trial, const std::vector<std::size_t>& rows) {
    const std::string& first = trial.cases[rows[0]].label;
    if (rows.size() == 1) return first.empty() ? "on one input" : "on " + first;
    const std::size_t others = rows.size() - 1;
    return fmt::format("on {} and {} other 8-bit input{}", first.empty() ? "one input" : first,
                       others, others == 1 ? "" : "s");
  }

  void judge_non_numbers(const Trial& usual) {
    const std::vector<std::size_t> rows = usual.non_numbers();
    if (rows.empty()) return;
    const bool is_certain = std::ranges::any_of(rows, [&](std::size_t row) {
      return !nan_origin_of(machine_, candidate_.conventions, usual.cases[row]).is_defined_by_ieee;
    });
    const std::string where = where_in(usual, rows);
    // It has a pole at white, which its tone map may never reach.
    const bool is_inverse = conversion_.kind == catalog::FunctionKind::InverseToneMap &&
                            !glm::any(glm::isnan(usual.results[rows[0]]));
    if (is_certain)
      return add_non_number(is_inverse ? Severity::Warning : Severity::Error, "not-finite", where,
                            machine_, usual);
    add_non_number(Severity::Warning, "loose-arithmetic", where + ", on some GPUs", machine_,
                   usual);
  }

  bool is_only_rounding(const Trial& trial) const {
    // Weights of two digits, which still add up to 1.
    if (conversion_.takes.size() == 1 && conversion_.kind == catalog::FunctionKind::Measure)
      return trial.codes[0] < 0.5 && match_.cause.empty();
    for (std::size_t row = 0; row < trial.cases.size(); ++row) {
      if (trial.codes[row] > 1 && share_off(conversion_.gives, trial.results[row],
                                            trial.cases[row].expected) > kRoundingShare)
        return false;
    }
    return true;
  }

  // A curve of two pieces, written as one smooth formula, or with no pow().
  bool is_smooth_fit() const {
    if (!conversion_.is_srgb_curve() || !match_.cause.empty()) return false;
    return !machine_.uses(arithmetic::Op::Power) ||
           (!machine_.uses(arithmetic::Op::Select) &&
            !has_number(candidate_.compiled->numbers, 12.92));
  }

  // Empty unless it has a part of the exact form that the approximation does without.
  std::string slip_into(const std::string& approximation) const {
    for (const Approximation& it : approximations()) {
      if (it.name == approximation && it.lacks != 0 &&
          std::ranges::count(conversion_.calls(), it.of, &catalog::Entry::short_name) != 0 &&
          has_number(candidate_.compiled->numbers, it.lacks))
        return fmt::format(
            "the piece with the constant {} is there, but is never taken. That leaves {}", it.lacks,
            approximation);
    }
    return "";
  }

  // It has to hold on every colour, and may differ from the real thing on only a few.
  std::string approximation_in(const Trial& usual) const {
    if (!match_.cause.empty()) return "";
    if (match_.approximation != conversion_.approximation_name()) return match_.approximation;
    const double allowed = std::max(1.0, usual.worst() / 4);
    for (const Conversion& other : conversions()) {
      if (!other.approximate || other.name != conversion_.name ||
          other.calls() != conversion_.calls())
        continue;
      std::size_t row = 0;
      for (; row < usual.cases.size(); ++row) {
        const Case near{usual.cases[row].input, "", other.approximate(usual.cases[row].input)};
        if (usual.codes[row] > 1 && codes_off(other, near, usual.results[row]) > allowed) break;
      }
      if (row == usual.cases.size()) return other.approximation_name();
    }
    return "";
  }

  std::string symptom_of(const Trial& usual) const {
    const Operand& operand = conversion_.gives;
    if (!operand.space || conversion_.takes.size() != 1 || usual.codes[0] <= kVisibleCodes)
      return "";
    const auto spread = [&](const Value& result) {
      const glm::dvec3 rgb = glm::clamp(operand.to_srgb(result), 0.0, 1.0);
      return 255 * (std::max({rgb.r, rgb.g, rgb.b}) - std::min({rgb.r, rgb.g, rgb.b}));
    };
    const bool is_tinted =
        spread(usual.results[0]) > kVisibleCodes && spread(usual.cases[0].expected) < 1;
    return is_tinted ? ", and white comes out coloured" : "";
  }

  void judge_errors(const Trial& usual) {
    const double worst = usual.worst();
    if (worst <= 0.5) return;
    is_inexact_ = worst > 1;
    const std::string known = is_inexact_ ? approximation_in(usual) : "";
    const std::string slip = slip_into(known);
    if (!known.empty() && slip.empty())
      return add_error(Severity::Note, "approximation", ", as a known approximation", usual,
                       "it is " + known);
    if (worst <= 1 || (worst <= kVisibleCodes && is_only_rounding(usual))) {
      return add_error(Severity::Note, "hairline", "", usual,
                       is_smooth_fit()
                           ? "it is a fitted curve"
                           : "its constants are rounded, or have other digits for white");
    }
    if (worst <= kVisibleCodes && is_smooth_fit())
      return add_error(Severity::Note, "approximation", ", as a known approximation", usual,
                       "it is a fitted curve");
    add_error(worst > kVisibleCodes ? Severity::Error : Severity::Warning, "wrong-result",
              symptom_of(usual), usual,
              match_.cause.empty()
                  ? cause_of_errors(candidate_, usual.cases, usual.results, usual.codes, slip)
                  : match_.cause);
  }

  void judge_ends_of_hue() {
    const Trial trial = trial_of(candidate_, machine_, CaseSet::HueEnds);
    if (!trial.cases.empty()) found_.tried.emplace_back("the ends of hue");
    if (!trial.non_numbers().empty()) {
      add_non_number(Severity::Warning, "end-of-hue", "at an end of hue", machine_, trial);
    } else if (trial.worst() > kVisibleCodes + found_.codes) {
      add_error(Severity::Warning, "end-of-hue", "on " + trial.cases[trial.telling_row()].label,
                trial, "the hue falls outside its six sectors, or rounds into a seventh");
    }
  }

  // Of a curve: where it stops giving numbers, between 0 and an input that gives none.
  double last_good_input(double bad) const {
    double good = 0;
    for (int i = 0; i < 24; ++i) {
      const Case middle{{Value((good + bad) / 2)}};
      (kernel::is_finite(results_of(machine_, candidate_.conventions, {&middle, 1})[0]) ? good
                                                                                        : bad) =
          middle.input[0].x;
    }
    return candidate_.conventions.arguments[0].theirs(Value(good)).x;
  }

  // To clamp or to mirror what lies beyond the usual range is a choice, and no fault.
  bool is_a_choice(const Case& it, const Value& result) const {
    const conformance::Box& usual = conversion_.steps[0]->method.usual[0];
    const auto gives = [&](const Value& expected) {
      return codes_off(conversion_, {it.input, "", expected}, result) <= kVisibleCodes;
    };
    const auto& reference = conversion_.reference.evaluate;
    const Value shown = conversion_.gives.space ? conversion_.gives.to_srgb(result) : result;
    return gives(reference({glm::clamp(it.input[0], usual.low, usual.high)})) ||
           gives(glm::sign(it.input[0]) * reference({glm::abs(it.input[0])})) ||
           glm::clamp(shown, -1e-3, 1.001) == shown || glm::clamp(result, 0.0, 1.0) == result;
  }

  // However rough a curve is, it must not fall as light rises past 1, nor a tone map rise as light
  // falls past 0. If it does, only those rows keep their codes.
  bool turns_back(Trial& trial, CaseSet set) const {
    const bool is_bright = set == CaseSet::Bright;
    const bool is_curve = conversion_.is_per_channel && conversion_.leads_between_spaces();
    if (conversion_.kind != catalog::FunctionKind::ToneMap && !(is_curve && is_bright))
      return false;
    Cases clamped = trial.cases;
    for (Case& it : clamped) it.input[0] = glm::clamp(it.input[0], 0.0, 1.0);
    const std::vector<Value> at_ends = results_of(machine_, candidate_.conventions, clamped);
    std::vector<double> codes(clamped.size());
    for (std::size_t row = 0; row < clamped.size(); ++row) {
      for (int i = 0; i < 3; ++i) {
        const double rise = trial.results[row][i] - at_ends[row][i];
        const double input = trial.cases[row].input[0][i];
        // Where the channels are mixed, the reference says what is right.
        if ((is_bright ? input > 1 && rise < 0 : input < 0 && rise > 0) &&
            255 * std::abs(rise) > kVisibleCodes)
          codes[row] = trial.codes[row];
      }
    }
    if (codes.empty() || std::ranges::max(codes) <= kVisibleCodes) return false;
    trial.codes = codes;
    return true;
  }

  void judge_beyond(CaseSet set, const std::string& when) {
    Trial trial = trial_of(candidate_, machine_, set);
    const char* rule = set == CaseSet::Bright ? "hdr-input" : "negative-input";
    if (!trial.cases.empty())
      found_.tried.emplace_back(set == CaseSet::Bright ? "HDR" : "negatives");
    if (const std::vector<std::size_t> rows = trial.non_numbers(); !rows.empty()) {
      const Value& input = trial.cases[rows[0]].input[0];
      const bool has_edge = conversion_.is_per_channel && set == CaseSet::Negative;
      const std::string edge =
          has_edge ? fmt::format("below {:.3g}",
                                 last_good_input(std::min({input.x, input.y, input.z})) + 0.0)
                   : when;
      return add_non_number(Severity::Warning, rule, edge, machine_, trial);
    }
    if (turns_back(trial, set)) {
      return add_error(Severity::Warning, rule, when, trial,
                       set == CaseSet::Bright
                           ? "above 1 its curve turns back, so brighter light comes out darker"
                           : "two signs cancel, so negative light comes out bright");
    }
    for (std::size_t row = 0; row < trial.cases.size(); ++row) {
      if (is_inexact_ || is_smooth_fit() || is_a_choice(trial.cases[row], trial.results[row]))
        trial.codes[row] = 0;
    }
    if (trial.worst() > kVisibleCodes)
      add_error(Severity::Warning, rule, when, trial, "its formula only holds from 0 to 1");
  }

  // Returns whether it found anything. `noise` is the share of a colour that rounding may take.
  bool judge_other_run(Machine machine, CaseSet set, const Trial& usual, Severity severity,
                       const std::string& rule, const std::string& when, double noise,
                       const std::string& cause,
                       kernel::Precision precision = kernel::Precision::Highp) {
    Trial trial = trial_of(candidate_, machine, set);
    if (const std::vector<std::size_t> rows = trial.non_numbers(); !rows.empty()) {
      add_non_number(severity, rule,
                     set == CaseSet::Usual ? where_in(trial, rows) + ", " + when : when, machine,
                     trial, "; " + cause);
      return true;
    }
    // Any form of a function that jumps is off next to the jump.
    const auto is_well_posed = [&](const conformance::Check& step, const Arguments& input) {
      return !step.method.is_well_posed || step.method.is_well_posed(input, precision);
    };
    for (std::size_t row = 0; row < trial.cases.size(); ++row) {
      if (trial.codes[row] <= usual.codes[row] + kVisibleCodes ||
          share_off(conversion_.gives, trial.results[row], usual.results[row]) < noise ||
          conversion_.steps.back()->method.measure(trial.results[row], usual.results[row]) <
              noise / 2 ||
          !conversion_.at_every_step(trial.cases[row].input, is_well_posed))
        trial.codes[row] = 0;
    }
    if (trial.worst() != 0) add_error(severity, rule, when, trial, cause);
    return trial.worst() != 0;
  }

  void judge_loose_arithmetic(const Trial& usual) {
    found_.tried.emplace_back("a GPU's rounding");
    const auto judge = [&](Machine machine, const std::string& when, const std::string& cause) {
      return judge_other_run(std::move(machine), CaseSet::Usual, usual, Severity::Warning,
                             "loose-arithmetic", when, 1e-2, cause);
    };
    if (judge(with_constants_gathered(machine_), "once a compiler reorders a sum",
              "it is right as written, but an epsilon is lost when it is added to a larger "
              "constant first"))
      return;
    for (const char* model : {"loose-low", "loose-high-fma"}) {
      if (judge(machine_for(shader_, {candidate_.compiled->call}, model),
                fmt::format("under the {} model", model),
                "it is right as written, but leans on exact rounding, or on min() or max() to drop "
                "a NaN"))
        return;
    }
  }

  // Where even ours promises nothing in fp16, there is nothing to tell.
  void judge_fp16(const Trial& usual) {
    Severity severity = Severity::Warning;
    double noise = 1e-2;
    for (const conformance::Check* step : conversion_.steps) {
      if (!step->bounds.mediump) return;
      // Nobody should run PQ in 16 bits, and that includes ours.
      const Conversion& own = conversion_of(*step->calls[0]);
      if (own.takes[0].nits() || own.gives.nits()) severity = Severity::Note;
      noise += 2 * step->bounds.mediump->value;
    }
    found_.tried.emplace_back("fp16");
    const Machine half = machine_for(shader_, {candidate_.compiled->call}, "phone-nearest");
    const auto judge = [&](CaseSet set, const Trial& in_fp32, const std::string& when) {
      return judge_other_run(half, set, in_fp32, severity, "fp16", when, noise, kLimitsOfFp16,
                             kernel::Precision::Mediump);
    };
    if (judge(CaseSet::Usual, usual, "in fp16") ||
        conversion_.kind != catalog::FunctionKind::ToneMap)
      return;
    const Trial bright = trial_of(candidate_, machine_, CaseSet::Bright);
    if (bright.non_numbers().empty()) judge(CaseSet::Bright, bright, "on bright light, in fp16");
  }

  foreign::Shader& shader_;
  const Match& match_;
  const Candidate& candidate_;
  const Conversion& conversion_;
  Machine& machine_;
  bool is_inexact_ = false;
  Examination found_;
};

}  // namespace

Examination examine(foreign::Shader& shader, const Match& match) {
  return Examiner(shader, match).run();
}

}  // namespace hexcone::diagnosis
