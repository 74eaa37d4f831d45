#pragma once

#include <functional>
#include <string>
#include <vector>

#include "base/table.hpp"
#include "verify/bench/cost.hpp"

namespace hexcone::peers {

// One family of GPUs from each vendor. Each precision of each is a column of a table.
class Families {
 public:
  struct Column {
    std::string heading;
    const bench::CostMeter* meter;
    kernel::Variant variant;
  };
  using Counts = std::vector<int>;

  Families();
  Families(const Families&) = delete;
  Families& operator=(const Families&) = delete;

  const std::vector<Column>& columns() const { return columns_; }
  TableRow heading(TableRow before, const TableRow& after) const;

  Counts count(const std::function<kernel::Kernel(const kernel::Variant&)>& kernel) const;

  // A sentence that says whose compilers they are.
  std::string provenance() const;

 private:
  std::vector<bench::CostMeter> meters_;
  std::vector<Column> columns_;
};

// Any count that is under ours is in bold.
void append_counts(TableRow& row, const Families::Counts& counts, const Families::Counts& ours);

inline std::string in_code(const std::string& name) { return "`" + name + "`"; }
inline std::string in_bold(const std::string& text, bool is_bold) {
  return is_bold ? "**" + text + "**" : text;
}

}  // namespace hexcone::peers
