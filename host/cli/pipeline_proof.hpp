#pragma once

#include "pipeline/filter/look.hpp"
#include "verify/bench/contenders.hpp"
#include "verify/conformance/suite.hpp"

namespace hexcone::cli {

// Holds its snippet, which the passes have rewritten, to the reference of the list as it was
// lowered.
conformance::Report verify_look(kernel::Gpu& gpu, const filter::Look& look,
                                std::vector<kernel::Variant> variants,
                                const conformance::RunOptions& options, const Progress& progress);

// As `snippet` gives it. Refuses a look with a LUT, whose reads of memory no count shows.
kernel::Kernel kernel_without_textures(const filter::Look& look);

// That, beside the exact form if it has --bits, and the list before the optimiser.
bench::Race race_of(const filter::Look& look);

}  // namespace hexcone::cli
