#pragma once

#include "base/outputs.hpp"

// How each kind of text that hexcone writes is known again, whichever release wrote it. Pictures
// are known by image/seal.hpp.
namespace hexcone::cli::kinds {

extern const OutputKind kJsonReport;  // of `verify`, `check` and the page
extern const OutputKind kJunitReport;
extern const OutputKind kHtmlReport;
extern const OutputKind kTimings;
extern const OutputKind kLintReport;
extern const OutputKind kSarifReport;
extern const OutputKind kBaseline;
extern const OutputKind kPage;
extern const OutputKind kLut;

}  // namespace hexcone::cli::kinds
