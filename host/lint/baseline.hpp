#pragma once

#include <filesystem>
#include <set>

#include "lint/results.hpp"

namespace hexcone::lint {

inline constexpr const char* kBaselineFormat = "hexcone lint baseline";

// The findings that a team already knows of. Each is kept by its file, function and rule, so that
// it may move within the file. Files are named from the baseline's own folder.
class Baseline {
 public:
  // Refuses what is not a baseline, or is of a later version.
  explicit Baseline(const std::filesystem::path& path);

  // All that was found, for a file at that path.
  Baseline(const Results& results, std::filesystem::path path);

  std::string text() const;

  // Version 1 does not say how large an error was.
  bool has_sizes() const { return has_sizes_; }

  // Takes out each finding that it has, unless that has become more severe or has grown.
  void apply(Results& results) const;

 private:
  struct Entry {
    std::string file;
    std::string function;
    std::string rule;
    Severity severity = Severity::Warning;
    double codes = 0;

    auto name() const { return std::tie(file, function, rule); }
    bool operator<(const Entry& other) const {
      return std::tuple(name(), severity, codes) <
             std::tuple(other.name(), other.severity, other.codes);
    }
  };

  Entry entry_of(const Function& function, const Finding& finding) const;
  Entry entry_of(const NotRun& function) const;
  Entry entry_of(const NotRead& file) const;

  bool has_sizes_ = true;
  std::filesystem::path path_;
  std::multiset<Entry> entries_;
};

}  // namespace hexcone::lint
