#pragma once

#include "base/contained.hpp"
#include "base/progress.hpp"
#include "run/kernel/runner.hpp"
#include "verify/report/devices.hpp"

namespace hexcone::cli {

// Runs on several devices, each in a process of its own: a process gets only one of Mesa's drivers,
// and a driver that hangs then costs only its own column.
class DeviceFarm {
 public:
  using Run =
      std::function<report::DeviceRun(const std::string& name, kernel::Gpu&, const Progress&)>;

  // `wanted` is `all`, or names. A child is this program run again up to here.
  DeviceFarm(const std::vector<std::string>& wanted, const std::vector<kernel::Variant>& variants,
             const Run& run);

  // `finish` gets each as it ends. If none gives a report, this throws.
  std::vector<report::DeviceRun> run_each(
      const std::function<void(report::DeviceRun&)>& finish) const;

 private:
  Work work_;
  std::vector<std::string> names_;
  bool takes_all_;
};

}  // namespace hexcone::cli
