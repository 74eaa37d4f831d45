#pragma once

#include "verify/bench/timing.hpp"

namespace hexcone::bench {

// Times a whole frame through each contender, beside a plain copy. The report's rows tell which
// would take too long.
void add_frames(TimingReport& report, const std::vector<Race>& races,
                const kernel::Dialect& dialect, const TimingOptions& options);

}  // namespace hexcone::bench
