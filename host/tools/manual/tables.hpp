#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "base/table.hpp"
#include "library/catalog/catalog.hpp"

// The manual's tables of measurements. Each stands between `<!-- NAME STAMP -->` and `<!-- end
// -->`. Measuring is slow and differs by machine, so the stamp is a hash of the code that was
// measured: a test can then tell that a table is stale without measuring again.
namespace hexcone::manual {

// The first row is the heading.
std::string markdown_table(const std::vector<TableRow>& rows);

// Comments and layout do not count.
std::string stamp_of(std::string_view code);
std::string stamp_of(const catalog::Entries& functions);

struct MeasuredTable {
  std::string_view page;
  std::string_view name;
  std::string_view command;  // that measures it again
  // The folder of the code that it measures, less the folders in it, which hold what a new shader
  // changes. If empty, that is the shader functions that it names.
  std::string_view sources{};
};

inline constexpr std::string_view kRunPeers = "./run peers --publish";
inline constexpr MeasuredTable kRoundTripTimes{"docs/cost.md", "round-trips", kRunPeers};
inline constexpr MeasuredTable kEditTimes{"docs/cost.md", "edits", kRunPeers};
inline constexpr MeasuredTable kCurveTimes{"docs/cost.md", "curves", kRunPeers};
inline constexpr MeasuredTable kLosses{"docs/cost.md", "losses", kRunPeers};
inline constexpr MeasuredTable kPeersRun{"docs/cost.md", "run", kRunPeers};
inline constexpr MeasuredTable kPeers{"docs/peers.md", "peers", kRunPeers};
inline constexpr MeasuredTable kCpuSpeed{"docs/cpu.md", "speed", "./run bench-cpu --publish",
                                         "host/cpu"};

bool is_current(const std::filesystem::path& project, const MeasuredTable& table);
void publish(const std::filesystem::path& project, const MeasuredTable& table,
             const std::string& text);

// The page, with this text between the named marks.
std::string with_table(const std::string& page, std::string_view name, std::string_view stamp,
                       const std::string& text);

// Such as "2 cores of AMD EPYC (family 25, model 17)".
std::string machine();

}  // namespace hexcone::manual
