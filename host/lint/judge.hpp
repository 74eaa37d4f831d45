#pragma once

#include "lint/dependencies.hpp"
#include "lint/diagnosis/recognition.hpp"
#include "lint/results.hpp"

// The one judge of a function, for `lint` and for `check`.
namespace hexcone::lint {

// What the user says that it is.
struct Claim {
  const diagnosis::Conversion* conversion = nullptr;
  std::optional<double> hue_turn{};  // the size of one, in its unit of hue
};

struct Judgement {
  // Its conversion, conventions, findings and replacement. None if it is nothing that we know.
  std::optional<Function> function{};
  std::optional<diagnosis::Match> match{};
  std::vector<diagnosis::CompiledFunction> compiled_forms{};  // which the match points into

  Judgement() = default;
  Judgement(Judgement&&) = default;
  Judgement& operator=(Judgement&&) = default;
  Judgement(const Judgement&) = delete;
  Judgement& operator=(const Judgement&) = delete;
  ~Judgement() = default;
};

// Throws if it cannot be run.
Judgement judge(foreign::Shader& shader, const foreign::Prototype& function,
                const Dependencies& dependencies, const Claim& claim = {});

// Says where the function stands, and what its own shader shows of how it is used.
void place(Function& found, const foreign::Shader& shader, const foreign::Prototype& function,
           const Dependencies& dependencies, const foreign::Usage& usage);

// Makes a note of each warning that cannot happen, by its shader and by the calls in other files.
void weigh(Function& function, const foreign::Calls& elsewhere);

}  // namespace hexcone::lint
