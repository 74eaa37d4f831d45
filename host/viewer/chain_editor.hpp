#pragma once

#include <string>
#include <vector>

#include "filter/steps.hpp"

namespace hexcone::viewer {

// A filter as a list of steps with sliders, and as its text. Either follows the other.
class ChainEditor {
 public:
  explicit ChainEditor(const filter::Chain& chain) { take(chain); }

  // Its exposure, and then the steps that are ticked. It is just what its text reads back as.
  const filter::Chain& chain() const { return chain_; }

  void text_field();
  void steps();
  void buttons();

 private:
  struct Row {
    filter::Step step;
    bool is_on = true;
  };

  void take(const filter::Chain& chain);
  void follow_rows();
  // These return whether they changed anything.
  bool exposure_slider();
  bool row_heading(std::size_t index);

  float gain_ = 1;
  std::vector<Row> rows_;
  filter::Chain chain_;
  std::string text_;
  std::string fault_;
  bool shows_the_last_ = false;
};

}  // namespace hexcone::viewer
