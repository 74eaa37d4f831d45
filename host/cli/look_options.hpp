#pragma once

#include "cli/command.hpp"
#include "pipeline/filter/look.hpp"

namespace hexcone::cli {

// --white and --peak.
class LevelOptions {
 public:
  std::vector<Option> options();
  catalog::Levels levels() const;

 private:
  catalog::Levels levels_;
};

// Those, with --from, --to, --filter and --hdr.
class LookOptions {
 public:
  // Each command says what the first three mean to it.
  std::vector<Option> options(std::string from_help, std::string to_help, std::string filter_help);

  // For the commands that make a shader.
  Option bits_option();
  // Refuses the options that mean nothing without a look.
  void require_if_tuned() const;

  bool has_filter() const { return !filter_.empty(); }
  bool is_given() const { return has_filter() || !from_.empty() || !to_.empty(); }
  bool is_hdr() const { return is_hdr_; }
  // Null if it was not named.
  const catalog::Space* from() const {
    return from_.empty() ? nullptr : &catalog::parse_space(from_);
  }
  const catalog::Space* to() const { return to_.empty() ? nullptr : &catalog::parse_space(to_); }

  // The options that are not at their defaults, in one order.
  std::string description() const;

  // For a shader or a LUT. A space that was not named is sRGB, or what a first LUT takes.
  filter::Look look() const;

 private:
  std::string from_;
  std::string to_;
  std::string filter_;
  std::string bits_;
  bool is_hdr_ = false;
  LevelOptions levels_;
};

}  // namespace hexcone::cli
