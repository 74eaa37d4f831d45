#pragma once

#include "lint/diagnosis/repairs.hpp"

// Why a result is wrong, in plain words.
namespace hexcone::diagnosis {

std::string describe(const WrongConstant& wrong);
std::string describe(const WrongChannel& wrong);

inline constexpr const char* kLimitsOfFp16 =
    "16 bits hold nothing under 6e-8 or over 65504, and about three digits";

struct NanOrigin {
  std::string cause;
  bool is_defined_by_ieee = false;  // so many GPUs give a number, though none has to
};

// The first operation that is not finite, on the way to such a result.
NanOrigin nan_origin_of(arithmetic::Machine& machine, const Conventions& conventions,
                        const Case& it);

// `codes` is how far off each of the results is. `otherwise` is for where no one change mends it.
std::string cause_of_errors(const Candidate& candidate, const Cases& cases,
                            const std::vector<Value>& results, const std::vector<double>& codes,
                            const std::string& otherwise);

}  // namespace hexcone::diagnosis
