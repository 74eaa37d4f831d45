#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "run/gl/context.hpp"
#include "verify/report/provenance.hpp"

namespace hexcone::report {

using Json = nlohmann::ordered_json;

// It rises only if a field changes meaning.
inline constexpr int kReportVersion = 1;

// The fields that every JSON report opens with.
inline Json json_heading(const Provenance& run) {
  return {{"version", kReportVersion},
          {"run",
           {{"hexcone", run.version},
            {"command", run.command},
            {"seed", run.seed ? Json(*run.seed) : Json()},
            {"date", run.date},
            {"system", run.system}}}};
}

inline Json json_of(const gl::Device& device) {
  return {{"renderer", device.renderer},
          {"vendor", device.vendor},
          {"gl_version", device.version},
          {"context", device.provider},
          {"software", device.is_software}};
}

// A driver's or a user's text need not be UTF-8.
inline std::string json_text(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace hexcone::report
