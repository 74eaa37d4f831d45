#include "lint/diagnosis/race.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "lint/foreign/names.hpp"
#include "verify/conformance/results.hpp"

namespace hexcone::diagnosis {

bench::Race race_with_library(foreign::Shader& shader, const Entrant& entrant,
                              const kernel::Variant& variant) {
  using namespace conformance;
  using namespace foreign;
  const catalog::Catalog& library = catalog::Catalog::built_in();
  const catalog::Entry* conversion = entrant.conversion.empty()
                                         ? suggested_conversion(entrant.function)
                                         : &library.function(entrant.conversion);
  std::vector<Shader::Call> calls{{entrant.function}};
  if (!entrant.inverse.empty()) calls.push_back({entrant.inverse});
  if (!conversion)
    return {entrant.function, {{entrant.function, shader.kernel(calls, variant)}}, {}};

  const catalog::Entries ours = library.round_trip_of(*conversion);
  if (calls.size() > ours.size())
    throw InputError("{} has no way back to time --inverse against", conversion->name());
  const bool is_first = ours.front() == conversion;
  const catalog::Entry* other = is_first ? ours.back() : ours.front();
  const double unit = hue_unit_named(entrant.hue_unit);
  calls[0].wanted = call_shape_for(function_check(*conversion), unit);
  if (calls.size() > 1) calls[1].wanted = call_shape_for(function_check(*other), unit);
  if (!is_first) std::ranges::reverse(calls);

  Kernel theirs = shader.kernel(calls, variant);
  const Kernel whole = library_kernel(library, ours, languages::Language::Glsl);
  if (calls.size() < ours.size()) {
    // Under other names, in case the file holds the library's own functions.
    theirs.source += languages::with_prefix(whole.source, "hx_own");
    theirs.calls.insert(is_first ? theirs.calls.end() : theirs.calls.begin(),
                        languages::with_prefix(other->name(), "hx_own"));
    theirs.signature = whole.signature;
  }
  return {title_of(ours[0]->short_name(), ours.size() > 1),
          {{"hexcone", whole}, {entrant.function, theirs}},
          {}};
}

}  // namespace hexcone::diagnosis
