#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "run/gl/context.hpp"

namespace hexcone::report {

using Json = nlohmann::ordered_json;

// The fields that every JSON report opens with. `version` rises only if a field changes meaning.
inline Json json_heading(const gl::Device& device) {
  return {{"version", 1},
          {"device",
           {{"renderer", device.renderer},
            {"vendor", device.vendor},
            {"gl_version", device.version},
            {"context", device.provider},
            {"software", device.is_software}}}};
}

// A driver's or a user's text need not be UTF-8.
inline std::string json_text(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace hexcone::report
