#pragma once

#include "verify/report/documents.hpp"
#include "verify/report/stored.hpp"

namespace hexcone::report {

// An earlier report, to say what has changed since.
struct EarlierReport {
  std::string file;
  std::vector<StoredRun> runs;
  bool lists_all = false;  // or else only the first few of each kind of change

  // Adds the changes to each format but JUnit. Then only a new failure is no success.
  void add_changes_to(Documents& documents, const std::string& device) const;
};

}  // namespace hexcone::report
