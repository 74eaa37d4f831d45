#include "verify/conformance/evaluation.hpp"

namespace hexcone::conformance {
namespace {

std::vector<std::string> caveats(const Check& check, Precision precision, const Arguments& input) {
  std::vector<std::string> notes;
  if (precision == Precision::Mediump) notes.emplace_back("the input is rounded to 16 bits");
  if (!check.bound(precision)) {
    notes.emplace_back("this function promises nothing at mediump");
  } else if (!check.in_domain(input)) {
    notes.push_back("the input is outside the domain, " + check.calls[0]->contract->domain_text);
  } else if (!is_resolved(check, precision, input)) {
    const std::string& preparer = check.calls[0]->meaning().prepared_by;
    notes.push_back((preparer.empty() ? "rounding or a denormal decides this result"
                                      : preparer + " gives no such numbers") +
                    ", so it only has to be finite");
  }
  return notes;
}

}  // namespace

Evaluation evaluate_once(Gpu& gpu, const Check& check, const Variant& variant,
                         const Arguments& arguments) {
  Evaluation it;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    glm::vec4 value(arguments[i]);
    for (int j = 0; j < 4 && variant.precision == Precision::Mediump; ++j)
      value[j] = round_to_half(value[j]);
    it.input[i] = value;
  }
  const Kernel kernel =
      library_kernel(catalog::Catalog::built_in(), check.calls, variant.dialect.language);
  it.actual = evaluate(gpu, kernel, variant, it.input);
  it.expected = check.reference.evaluate(it.input);
  if (is_finite(it.actual) && is_finite(it.expected))
    it.error = check.method.measure(it.actual, it.expected);
  it.caveats = caveats(check, variant.precision, it.input);
  return it;
}

}  // namespace hexcone::conformance
