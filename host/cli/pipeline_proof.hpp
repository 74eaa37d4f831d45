#pragma once

#include "pipeline/filter/look.hpp"
#include "verify/conformance/suite.hpp"

namespace hexcone::cli {

// Holds its snippet, which the passes have rewritten, to the reference of the list as it was
// lowered.
conformance::Report verify_look(kernel::Gpu& gpu, const filter::Look& look,
                                std::vector<kernel::Variant> variants,
                                const conformance::RunOptions& options, const Progress& progress);

}  // namespace hexcone::cli
