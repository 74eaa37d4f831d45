#pragma once

#include "verify/report/documents.hpp"

// One report of a run on several devices.
namespace hexcone::report {

struct DeviceRun {
  std::string name;
  Documents documents{};
  std::vector<std::pair<std::string, std::string>> column{};  // each row's label, and its cell
  std::string error{};                                        // why there is no report
  bool is_fault = false;                                      // or else the device is only absent
};

DeviceRun device_run(const std::string& name, const conformance::Report& report,
                     const Provenance& run, bool shows_all, bool in_colour);

// To hand it from one process to another.
std::string packed(const DeviceRun& it);
DeviceRun unpacked(const std::string& bytes);

// What there is to say of it before the table.
std::string device_text(const DeviceRun& device);

// Its text is a table, with a column for each device that ran.
Documents joined(const std::vector<DeviceRun>& devices, const Provenance& run);

}  // namespace hexcone::report
