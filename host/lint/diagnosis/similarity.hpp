#pragma once

#include "lint/diagnosis/repairs.hpp"

// Whether a function that no small change mends is still a broken form of the candidate.
namespace hexcone::diagnosis {

// By how many of its results are right.
bool resembles(const Candidate& candidate, const foreign::Name& name);

// By its constants or by its name, though its results are not like ours.
bool is_beyond_doubt(const Candidate& candidate, const foreign::Name& name);

}  // namespace hexcone::diagnosis
