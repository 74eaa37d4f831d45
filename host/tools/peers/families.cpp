#include "tools/peers/families.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace hexcone::peers {

Families::Families() {
  for (const bench::Architecture& it : bench::choose_architectures({"rdna2,turing,mali,adreno"}))
    meters_.emplace_back(it);
  for (const bench::CostMeter& meter : meters_) {
    const std::string_view name = meter.architecture().name;
    for (const kernel::Variant& variant : meter.variants()) {
      const char* suffix = variant.precision == kernel::Precision::Mediump ? " mediump" : "";
      columns_.push_back({std::string(name.substr(0, name.find('-'))) + suffix, &meter, variant});
    }
  }
}

TableRow Families::heading(TableRow before, const TableRow& after) const {
  for (const Column& column : columns_) before.push_back(column.heading);
  before.insert(before.end(), after.begin(), after.end());
  return before;
}

Families::Counts Families::count(
    const std::function<kernel::Kernel(const kernel::Variant&)>& kernel) const {
  Counts counts;
  for (const Column& it : columns_)
    counts.push_back(it.meter->measure(kernel(it.variant), it.variant.precision).slots);
  return counts;
}

std::string Families::provenance() const {
  return fmt::format("Counted by Mesa {} for RDNA2, and by Mesa {} for the others.",
                     fmt::join(meters_.front().mesa(), "."), fmt::join(meters_.back().mesa(), "."));
}

void append_counts(TableRow& row, const Families::Counts& counts, const Families::Counts& ours) {
  for (std::size_t i = 0; i < counts.size(); ++i)
    row.push_back(in_bold(std::to_string(counts[i]), counts[i] < ours[i]));
}

}  // namespace hexcone::peers
