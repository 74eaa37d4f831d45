#pragma once

#include <array>

#include "run/kernel/runner.hpp"
#include "tools/peers/families.hpp"
#include "tools/peers/matches.hpp"
#include "verify/bench/contenders.hpp"
#include "verify/bench/statistics.hpp"

// Tables of counts and of both timings.
namespace hexcone::peers {

class Races {
 public:
  // Runs them all. Where a peer has no way back, ours is used.
  Races(kernel::Gpu& gpu, const Families& families, const std::vector<Form>& forms);

  std::vector<TableRow> round_trips() const { return table_of(round_trips_); }
  std::vector<TableRow> edits() const { return table_of(edits_); }
  // Each function beside its cheaper approximations.
  std::vector<TableRow> approximations() const;
  // The most that the time of any form differed from that of a copy of itself, as a share.
  double noise() const { return noise_; }

 private:
  using RaceFor = std::function<bench::Race(const kernel::Variant&)>;
  struct Row {
    TableRow counted;
    std::array<bench::Summary, 2> ratios;
    bool is_first;
    bool marks_losses;  // then what beats the first contender is in bold
  };

  void add(std::vector<Row>& rows, const RaceFor& race_for, bool marks_losses = true);
  void race_round_trips(const std::vector<Form>& forms);
  void race_edits();
  void race_approximations();
  std::vector<TableRow> table_of(const std::vector<Row>& rows) const;

  kernel::Gpu& gpu_;
  const Families& families_;
  std::vector<Row> round_trips_;
  std::vector<Row> edits_;
  std::vector<Row> approximations_;
  double noise_ = 0;
};

}  // namespace hexcone::peers
