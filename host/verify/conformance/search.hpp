#pragma once

#include "base/random.hpp"
#include "verify/conformance/check.hpp"

namespace hexcone::conformance {

// Looks for a check's worst input. Each round starts from inputs that are moved onto seams, and
// climbs from the worst of them. The first round also starts from the worst of the usual inputs.
class Search {
 public:
  static constexpr std::size_t kStepsInRound = 10;

  // Every number in the shader's source counts as a seam, since its thresholds are among them.
  // The check must outlive the search.
  Search(const Check& check, Precision precision, Inputs usual, std::string_view source,
         std::uint32_t seed);

  // How badly each input fared, as a share of its bound.
  void learn(const Inputs& inputs, const std::vector<double>& badness);

  // The inputs of the next step, admitted.
  Inputs next();

 private:
  struct Candidate {
    double badness;
    Arguments arguments;
  };

  bool stays_in_domain() const { return steps_ / kStepsInRound % 4 != 3; }
  double scale(double powers_of_ten) { return std::pow(10, -powers_of_ten * random_.fraction()); }
  double hair();
  Arguments usual_input();
  void move_component(Value& value, int count);
  void move_whole(Value& value, int count);
  Arguments moved(Arguments arguments);

  const Check& check_;
  Precision precision_;
  Inputs usual_;
  std::vector<double> seams_;
  Random random_;
  std::size_t steps_ = 0;
  std::vector<Candidate> worst_;
};

}  // namespace hexcone::conformance
