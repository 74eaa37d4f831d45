#pragma once

#include "lint/diagnosis/repairs.hpp"

namespace hexcone::diagnosis {

// What a function was taken for.
struct Match {
  Candidate candidate;
  std::string approximation{};  // the known one that it is
  std::string cause{};          // of its being wrong, if that is how it was recognised
  bool is_certain = true;       // false if it may as well be arithmetic for something else
  bool is_another = false;      // it is just what another blend mode should be
};

struct Recognition {
  std::optional<Match> match{};
  // What its name says that it is, if it is not that.
  const Conversion* named = nullptr;
};

// By what it computes, right or broken. Its name only lowers the evidence that is needed. With
// `may_be_broken` false, it has to be right.
Recognition recognise(std::vector<CompiledFunction>& compiled_forms, const foreign::Name& name,
                      bool may_be_broken);

// The same, of a function that is known to be meant as this conversion.
Match recognise_as(CompiledFunction& compiled, const Conversion& conversion,
                   const Conventions& by_default);

}  // namespace hexcone::diagnosis
