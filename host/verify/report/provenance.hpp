#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace hexcone::report {

// What it takes to make a report again.
struct Provenance {
  // As of now, on this machine.
  Provenance(std::string program_version, std::vector<std::string> arguments,
             std::optional<std::uint32_t> chosen_seed);

  // Each as a name and its text.
  std::vector<std::pair<std::string, std::string>> facts() const;

  std::string version;
  std::vector<std::string> command;
  std::optional<std::uint32_t> seed;  // none if the command takes none
  std::string date;                   // ISO 8601, in UTC
  std::string system;
};

}  // namespace hexcone::report
