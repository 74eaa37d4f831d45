#include "verify/page/library.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/text.hpp"
#include "library/catalog/search.hpp"
#include "library/catalog/spaces.hpp"
#include "library/languages/own_function.hpp"
#include "library/languages/writer.hpp"
#include "verify/page/picture.hpp"

namespace hexcone::page {
namespace {

using catalog::Catalog;
using catalog::Entry;

std::string bounds_text(const catalog::Bounds& bounds) {
  return fmt::format("{} in highp; {}", format_bound(bounds.highp),
                     bounds.mediump ? format_bound(bounds.mediump) + " in mediump"
                                    : "nothing is promised in mediump");
}

std::string quantity_text(const catalog::Quantity& quantity) {
  std::vector<std::string_view> parts;
  if (!quantity.is_colour()) {
    for (const catalog::Unit unit : quantity.units) parts.push_back(facts_of(unit).meaning);
    // One unit may stand for every component.
    parts.resize(split(quantity.text, " ").size());
    return fmt::format("{}", fmt::join(parts, "; "));
  }
  if (quantity.text == catalog::kAnyRgb) return "any RGB, encoded or linear";
  for (const catalog::Channel& channel : catalog::Spaces::built_in().of(quantity).channels)
    parts.emplace_back(channel.name);
  if (quantity.has_alpha()) parts.emplace_back("alpha");
  return fmt::format("{} ({})", quantity.text, fmt::join(parts, ", "));
}

Json contract_lines(const Entry& function) {
  const catalog::Contract& contract = *function.contract;
  Json lines = Json::array();
  const auto add = [&](std::string_view term, const std::string& text) {
    lines.push_back({{"term", term}, {"text", text}});
  };
  const catalog::Meaning& meaning = function.meaning();
  for (std::size_t i = 0; i < meaning.takes.size(); ++i)
    add("Takes " + function.definition.parameters[i].name, quantity_text(meaning.takes[i]));
  add("Gives", quantity_text(meaning.gives));
  add("Domain", contract.domain_text);
  add("Error", bounds_text(contract.bounds));
  if (contract.beyond) add("Beyond the domain", format_bound(contract.beyond) + " in highp");
  if (const std::optional<catalog::RoundTrip>& trip = contract.round_trip) {
    add("Round trip", fmt::format("with {}: {}{}", trip->inverse, bounds_text(trip->bounds),
                                  trip->domain_text.empty() ? "" : "; for " + trip->domain_text));
  }
  add("Cost", fmt::format("{} instruction slots on AMD RDNA2, and no branch", contract.slots));
  return lines;
}

Json function_data(const Entry& function) {
  return {{"name", function.name()},
          {"family", function.family},
          {"summary", function.contract->summary},
          {"words", text_to_search(function)},
          {"slots", function.contract->slots},
          {"joins", function.meaning().joins},
          {"contract", contract_lines(function)},
          {"picture", picture_data(function)}};
}

Json piece_data(const Catalog& catalog, const Entry& entry) {
  Json texts;
  for (const languages::Language language : languages::kLanguages)
    texts[std::string(language_name(language))] = snippet_piece(entry, language);
  return {{"name", entry.name()},
          {"needs", names_of(catalog.with_dependencies(catalog.with_preparers({&entry})))},
          {"texts", texts}};
}

}  // namespace

Json library_data(const Routes& routes) {
  Json library;
  for (const languages::Language language : languages::kLanguages) {
    library["languages"].push_back({{"name", language_name(language)},
                                    {"title", language_title(language)},
                                    {"opening", snippet_opening(language)}});
  }
  const Catalog grown = languages::library_with(routes.source);
  for (const Entry& entry : grown.entries()) library["pieces"].push_back(piece_data(grown, entry));
  for (const catalog::Family& family : Catalog::built_in().families()) {
    for (const Entry* function : family.functions)
      library["functions"].push_back(function_data(*function));
  }
  library["spaces"] = routes.spaces;
  return library;
}

}  // namespace hexcone::page
