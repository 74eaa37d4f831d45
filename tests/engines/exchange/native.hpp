#pragma once

#include <filesystem>

#include "verify/conformance/results.hpp"

// Lets a C++ compiler build the Metal form, and holds the result to the contracts in this process,
// so that the search can run on it.
namespace hexcone::tests {

// Writes checks.metal, with a C function for each function and round trip.
void export_native(const std::filesystem::path& folder, const catalog::Entries& functions);

// Loads checks.so, which was built from that.
conformance::Report judge_native(const std::filesystem::path& folder,
                                 const catalog::Entries& functions, std::size_t search_rounds);

}  // namespace hexcone::tests
