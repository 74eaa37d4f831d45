#include "cli/output_kinds.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/encoding.hpp"
#include "image/seal.hpp"
#include "lint/baseline.hpp"
#include "pipeline/lut/bake.hpp"

namespace hexcone::cli::kinds {
namespace {

using Json = nlohmann::json;

// It is discarded if the bytes are not JSON. No report is this large, but a video may be.
Json json_in(std::string_view bytes) {
  return Json::parse(decode_text(bytes.substr(0, 64 << 20)), nullptr, false);
}

bool has_fields(std::string_view bytes, std::initializer_list<const char*> pointers) {
  return std::ranges::all_of(pointers, [json = json_in(bytes)](const char* it) {
    return json.contains(Json::json_pointer(it));
  });
}

bool has_value(const Json& json, const char* pointer, const char* value) {
  const Json::json_pointer place(pointer);
  return json.contains(place) && json.at(place) == value;
}

bool opens_with(std::string_view bytes, std::string_view start, std::string_view soon_after) {
  const std::string opening = decode_text(bytes.substr(0, 1024));
  return opening.starts_with(start) && opening.find(soon_after) != std::string::npos;
}

}  // namespace

const OutputKind kJsonReport{
    "a JSON report from hexcone's `verify` or `check`", [](std::string_view bytes) {
      return has_fields(bytes, {"/version", "/device/gl_version", "/passed", "/rows"}) ||
             has_fields(bytes, {"/version", "/run/hexcone", "/passed", "/devices"});
    }};

const OutputKind kJunitReport{
    "a JUnit report from hexcone", [](std::string_view bytes) {
      const std::string suite = "<testsuites>\n  <testsuite name=\"hexcone";
      return opens_with(bytes, "<?xml", suite + "\"") || opens_with(bytes, "<?xml", suite + " on ");
    }};

const OutputKind kHtmlReport{"an HTML report from hexcone", [](std::string_view bytes) {
                               return opens_with(bytes, "<!doctype html>",
                                                 "'unsafe-inline'\">\n<title>hexcone: ");
                             }};

const OutputKind kTimings{
    "a report from hexcone's `bench`", [](std::string_view bytes) {
      return has_fields(bytes, {"/version", "/device/gl_version", "/rows/0/contender"});
    }};

const OutputKind kLintReport{
    "a JSON report from hexcone's `lint`", [](std::string_view bytes) {
      return has_fields(bytes, {"/version", "/files_read", "/functions_run", "/not_read"});
    }};

const OutputKind kSarifReport{"a SARIF report from hexcone", [](std::string_view bytes) {
                                const Json json = json_in(bytes);
                                // A second run would be another tool's.
                                return has_value(json, "/runs/0/tool/driver/name", "hexcone") &&
                                       json.at("runs").size() == 1;
                              }};

const OutputKind kBaseline{"a baseline from hexcone", [](std::string_view bytes) {
                             return has_value(json_in(bytes), "/format", lint::kBaselineFormat);
                           }};

const OutputKind kPage{"hexcone's page", [](std::string_view bytes) {
                         return opens_with(bytes, "<!doctype html>",
                                           "<title>hexcone: colour conversion for shaders</title>");
                       }};

const OutputKind kLut{"a LUT from hexcone", [](std::string_view bytes) {
                        return opens_with(bytes, std::string("# ").append(lut::kOpening), "") ||
                               image::sealing_command(bytes) == lut::kSealName;
                      }};

}  // namespace hexcone::cli::kinds
