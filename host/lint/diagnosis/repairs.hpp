#pragma once

#include "lint/diagnosis/ranking.hpp"

// If one small change makes a function right, that shows both what it was meant to be and why it is
// not.
namespace hexcone::diagnosis {

// How well results agree with what is expected. Each is a share, from 0 to 1.
struct Agreement {
  double right = 0;       // of the cases, within a code
  double near = 0;        // of the cases, within 8 codes
  double numbers = 0;     // of the single numbers, to a two-hundredth of their range
  double worked_out = 0;  // of those numbers that are not 0, 1 or an input
  double unchanged = 0;   // of the cases, where it gives back about what it is given
};

Agreement agreement_of(const Candidate& candidate, std::span<const Case> cases);

inline Agreement plain_agreement(const Candidate& candidate) {
  return agreement_of(candidate, cases_of(*candidate.conversion, CaseSet::Plain));
}

struct WrongConstant {
  double found = 0;
  double right = 0;
  bool is_extra = false;  // the right one adds 0 or multiplies by 1, so it may be a deliberate step
  bool is_threshold = false;  // then a range of values would do, and `right` is only one of them
};

std::optional<WrongConstant> wrong_constant(const Candidate& candidate,
                                            std::span<const Case> cases);

// One operation reads a channel of an argument, where it should read another.
struct WrongChannel {
  std::size_t argument = 0;
  int found = 0;
  int right = 0;
  bool is_of_an_argument = true;  // or else of something that it has worked out
};

std::optional<WrongChannel> wrong_channel(const Candidate& candidate, std::span<const Case> cases);

// Of a blend: whether one operation reads this one of its two colours, where it should read the
// other.
std::optional<std::size_t> wrong_layer(const Candidate& candidate, std::span<const Case> cases);

// The candidate with the unit of light, or of Lab's axes, that makes it right, if it may have any
// and one does.
std::optional<Candidate> with_fitted_scale(Candidate candidate);

// The function with each of its matrices transposed in turn, and then with all of them.
std::vector<CompiledFunction> transpositions_of(const CompiledFunction& compiled);

}  // namespace hexcone::diagnosis
