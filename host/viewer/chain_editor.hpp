#pragma once

#include <string>
#include <vector>

#include "pipeline/filter/steps.hpp"

namespace hexcone::viewer {

// A filter as a list of steps with sliders, and as its text. Either follows the other.
class ChainEditor {
 public:
  explicit ChainEditor(const filter::Chain& chain) {
    take(chain);
    history_.emplace_back(stops_, rows_);
  }

  // Its exposure, and then the steps that are ticked. It is just what its text reads back as.
  const filter::Chain& chain() const { return chain_; }

  bool has_no_steps() const { return rows_.empty(); }
  void add(const filter::Step& step);

  void text_field();
  void exposure_slider();
  void steps(bool is_hdr);
  void buttons();

 private:
  struct Row {
    filter::Step step;
    bool is_on = true;

    bool operator==(const Row&) const = default;
  };

  void take(const filter::Chain& chain);
  void follow_rows();
  void undo_button();
  // Returns whether it changed anything.
  bool row_heading(std::size_t index);

  float stops_ = 0;
  std::vector<Row> rows_;
  std::vector<std::pair<float, std::vector<Row>>> history_;
  std::size_t now_ = 0;  // the last finished change that has not been undone
  filter::Chain chain_;
  std::string text_;
  std::string fault_;
  bool shows_the_last_ = false;
};

}  // namespace hexcone::viewer
