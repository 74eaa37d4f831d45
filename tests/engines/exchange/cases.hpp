#pragma once

#include <filesystem>

#include "verify/conformance/results.hpp"

// Lets a browser, an engine or another compiler run the functions, and judges what it sends back.
// The folder holds cases.json, and for each function NAME.in and then NAME.out. Those are fp32
// numbers: for each row, each argument as four components; or one result of four.
namespace hexcone::tests {

inline constexpr std::size_t kExchangedRows = 4096;

// With 16-bit floats, the inputs are those of mediump, and `result` converts to and from them.
void export_cases(const std::filesystem::path& folder, const catalog::Entries& functions,
                  languages::Language language, languages::Floats floats);

// Makes each NAME.out by running NAME.spv: a fragment shader with the arguments at locations from
// 0.
void run_modules(kernel::Gpu& gpu, const std::filesystem::path& folder,
                 const catalog::Entries& functions);

// `slack` is what reading back loses. If there is any, it is added to each bound, and the rules
// about exact values are left out.
conformance::Report judge_results(const std::filesystem::path& folder,
                                  const catalog::Entries& functions, std::string_view runner,
                                  double slack, kernel::Precision precision);

}  // namespace hexcone::tests
