#pragma once

#include <optional>
#include <string>
#include <vector>

#include "library/catalog/catalog.hpp"
#include "verify/conformance/method.hpp"

namespace hexcone::conformance {

// One promise of a contract, with all that is needed to test it: a function, or a round trip. Or
// else a chain, which has no `calls`.
struct Check {
  catalog::Entries calls;
  std::vector<catalog::Range> domain;
  catalog::Bounds bounds;
  std::optional<catalog::Bound> beyond;
  Reference reference;
  Method method;
  bool is_monotonic = false;  // on the greys of grey_ramps()
  bool only_usual = false;    // admits nothing outside in_usual_box()
  std::string chain_name{};
  // If there is one, the error of each input is held to it. Over the bound, nothing is promised.
  std::function<double(const Arguments&, Precision)> allowance{};

  const std::string& name() const { return calls.empty() ? chain_name : calls[0]->name(); }
  bool is_round_trip() const { return calls.size() > 1; }
  const Signature& signature() const { return reference.signature; }
  // None if the contract promises nothing at that precision.
  std::optional<catalog::Bound> bound(Precision precision) const;
  bool in_domain(const Arguments& arguments) const { return is_within(domain, arguments); }
};

Check function_check(const catalog::Entry& function, const Reference& reference,
                     const Method& method);
// By its pairing and its choices.
Check function_check(const catalog::Entry& function);

// A check for each function, then for each round trip that one of them takes part in.
std::vector<Check> make_checks(const catalog::Catalog& catalog, const catalog::Entries& functions);

// Whether each argument is in its usual range: no HDR, no negative colour, no second turn.
bool in_usual_box(const Check& check, const Arguments& arguments);

// False where rounding decides the result, or a GPU may flush what the function divides by.
bool is_resolved(const Check& check, Precision precision, const Arguments& arguments);

// Every grey that fp16 holds, from the darkest up: with any other argument at its least, and then
// at its most. None unless the check is monotonic.
std::vector<Inputs> grey_ramps(const Check& check);

// Fewer would not repay a thread.
inline constexpr std::size_t kRowsForACore = 2048;

// Those inputs that the check promises something about, as the precision can hold them.
Inputs admit(const Check& check, Precision precision, const Inputs& inputs);

}  // namespace hexcone::conformance
