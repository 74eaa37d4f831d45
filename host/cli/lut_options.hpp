#pragma once

#include "cli/command.hpp"
#include "pipeline/filter/exports.hpp"

namespace hexcone::cli {

// --lut-out, and what goes with it.
class LutOptions {
 public:
  std::vector<Option> options();

  bool is_wanted() const { return !path_.empty(); }
  // Refuses options that do not fit together, and a file that may not be written.
  void add_to(Outputs& outputs);
  // These do nothing if none is wanted. Baking comes first, since it may refuse.
  void bake(const filter::Look& look);
  void write() const;

 private:
  static constexpr int kUnsaid = std::numeric_limits<int>::min();

  std::string path_;
  int points_ = kUnsaid;
  std::string taker_;
  OutputFile file_;
  lut::Baked baked_;
};

}  // namespace hexcone::cli
