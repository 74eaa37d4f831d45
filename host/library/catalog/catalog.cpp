#include "library/catalog/catalog.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "base/embedded.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "library/catalog/parser.hpp"
#include "library/catalog/search.hpp"
#include "library/catalog/type_check.hpp"

namespace hexcone::catalog {
namespace {

Globals collect_globals(const std::vector<SourceFile>& files) {
  Globals globals;
  // Names are looked up, and include guards are made, without regard to letter case.
  std::set<std::string> folded;
  for (const SourceFile& file : files) {
    for (const Definition& definition : file.definitions) {
      const std::string& name = definition.name;
      const bool well_named = definition.is_constant
                                  ? name.starts_with("HX_") && name == upper_case(name)
                                  : name.starts_with("hx_") && name == lower_case(name);
      if (!well_named) {
        refuse(definition.where,
               fmt::format("'{}' must be named like hx_function or HX_CONSTANT", name));
      }
      if (!folded.insert(lower_case(name)).second) {
        refuse(definition.where,
               fmt::format("'{}' is defined twice; there are no overloads", name));
      }
      globals.emplace(name, &definition);
    }
  }
  return globals;
}

// Takes the line "// family: NAME" from the end of the file's heading.
std::string take_family(SourceFile& file) {
  constexpr std::string_view kMark = "// family:";
  const std::size_t at = file.heading.rfind(kMark);
  if (at == std::string::npos) return std::filesystem::path(file.name).stem().string();
  std::string family(trim(std::string_view(file.heading).substr(at + kMark.size())));
  if (family.empty() || family.find('\n') != std::string::npos)
    refuse({file.name, 1}, "'// family:' needs a name, and must end the file's opening comment");
  file.heading = std::string(trim(std::string_view(file.heading).substr(0, at)));
  return family;
}

// Lists whole files, each after the files that it uses.
class Orderer {
 public:
  explicit Orderer(std::vector<SourceFile> files)
      : files_(std::move(files)), globals_(collect_globals(files_)) {
    for (SourceFile& file : files_) add(file);
  }

  std::vector<Entry> entries;

 private:
  void add(SourceFile& file) {
    if (!started_.insert(file.name).second) return;
    const std::string family = take_family(file);
    std::vector<Entry> own;
    for (Definition& definition : file.definitions) {
      const std::set<std::string> uses = check_types(definition, globals_);
      own.push_back(
          {definition, read_contract(definition), uses, own.empty() ? file.heading : "", family});
      for (const std::string& name : uses) {
        add(*std::ranges::find(files_, globals_.at(name)->where.file, &SourceFile::name));
      }
    }
    for (Entry& entry : own) {
      for (const std::string& name : entry.uses) {
        if (listed_.contains(name)) continue;
        refuse(entry.definition.where,
               fmt::format("'{}' is used before it is defined, or by a file that it needs", name));
      }
      listed_.insert(entry.name());
      entries.push_back(std::move(entry));
    }
  }

  std::vector<SourceFile> files_;
  Globals globals_;
  std::set<std::string> started_;
  std::set<std::string> listed_;
};

}  // namespace

std::ptrdiff_t rank_by_use(std::string_view name) {
  static const std::vector<std::string> names = split(
      "Hue "
      "models,hsv,hsl,hcv,hcy,hwb,sRGB,srgb,srgb_fast,Oklab,Edits,Mixes,mixes,Blending,blend,blend_"
      "photoshop,Masks and keys,masks,Tone "
      "maps,tonemap,Grading,tones,LUTs,Colour maps,CSS filters,Gamuts,CIE "
      "spaces,Video,ycbcr,Vision,vision,Packing,Anaglyphs",
      ",");
  return std::ranges::find(names, name) - names.begin();
}

const Meaning& Entry::meaning() const {
  if (!contract || !contract->meaning)
    refuse(definition.where,
           "the contract above this line needs a line such as 'takes: srgb   gives: linear'");
  return *contract->meaning;
}

Value Entry::setting(std::size_t argument, double UnitFacts::*which) const {
  const std::vector<Unit>& units = meaning().takes.at(argument).units;
  if (contract->usual.contains(argument)) return contract->usual.at(argument);
  Value value(0);
  for (std::size_t i = 0; i < units.size(); ++i)
    value[static_cast<int>(i)] = facts_of(units[i]).*which;
  return value;
}

Catalog::Catalog(const std::vector<TextFile>& files) {
  std::vector<SourceFile> parsed(files.size());
  std::ranges::transform(files, parsed.begin(), parse);
  std::ranges::sort(parsed, {}, &SourceFile::name);
  entries_ = Orderer(std::move(parsed)).entries;
  if (functions().empty()) throw InputError("no function in these shaders has a /// contract");
  check_round_trips();
}

void Catalog::check_round_trips() const {
  const Entries all = functions();
  for (const Entry* entry : all) {
    if (!entry->contract->round_trip) continue;
    const Definition& there = entry->definition;
    const std::string& name = entry->contract->round_trip->inverse;
    const auto found = std::ranges::find(all, name, &Entry::name);
    if (found == all.end()) {
      refuse(there.where, fmt::format("the round trip needs '{}', which is not defined", name));
    }
    const Definition& back = (*found)->definition;
    if (there.parameters.size() != 1 || back.parameters.size() != 1 ||
        back.parameters[0].type != there.type || back.type != there.parameters[0].type) {
      refuse(there.where, fmt::format("'{}' has the wrong types to undo this function", name));
    }
  }
}

const Catalog& Catalog::built_in() {
  static const Catalog catalog(embedded::library_shaders());
  return catalog;
}

Catalog Catalog::from_folder(const std::filesystem::path& folder) {
  std::error_code error;
  std::vector<TextFile> files;
  for (const std::filesystem::path& path : std::filesystem::directory_iterator(folder, error)) {
    // Editors and archivers leave hidden companions beside the real files.
    if (lower_case(path.extension().string()) != ".glsl" ||
        path.filename().string().starts_with('.')) {
      continue;
    }
    files.push_back({path.string(), read_file(path)});
  }
  if (files.empty()) {
    throw InputError("no .glsl files in '{}'{}. Name a folder laid out like shaders/src.",
                     folder.string(), error ? ": " + error.message() : "");
  }
  return Catalog(files);
}

Entries Catalog::functions() const {
  Entries functions;
  for (const Entry& entry : entries_) {
    if (entry.contract) functions.push_back(&entry);
  }
  return functions;
}

std::vector<Family> Catalog::families() const {
  std::vector<Family> all;
  for (const Entry* function : functions()) {
    auto family = std::ranges::find(all, function->family, &Family::name);
    if (family == all.end()) family = all.insert(family, {function->family, {}});
    family->functions.push_back(function);
  }
  std::ranges::stable_sort(all, {}, [](const Family& it) { return rank_by_use(it.name); });
  for (Family& family : all)
    std::ranges::stable_sort(family.functions, {},
                             [](const Entry* it) { return rank_by_use(it->topic()); });
  return all;
}

const Entry& Catalog::function(std::string_view name) const {
  std::string wanted = lower_case(name);
  if (wanted.starts_with("hx_")) wanted.erase(0, 3);
  for (const Entry* entry : functions()) {
    if (entry->short_name() == wanted) return *entry;
  }
  // The words of a name may be what people call the function, as hsb or agx are.
  std::vector<std::string> words = split(wanted, "_-");
  std::erase_if(words, [](const std::string& it) { return it == "to" || it == "rgb"; });
  const bool is_found = !words.empty() && std::ranges::any_of(functions(), [&](const Entry* it) {
    return matches(*it, words);
  });
  throw InputError("no function is named '{}'.{} `hexcone list{}.", name,
                   did_you_mean(nearest_name(wanted)),
                   is_found ? fmt::format(" {}` shows those that match", fmt::join(words, " "))
                            : "` shows them all");
}

std::string Catalog::nearest_name(std::string_view name) const {
  std::string wanted = lower_case(name);
  std::vector<std::string> known;
  for (const Entry* entry : functions()) known.push_back(entry->short_name());
  // Most snippets in the wild are named like rgb2hsv, and say rgb for linear light too.
  if (const std::size_t two = wanted.find('2');
      two != std::string::npos && wanted.find("to") == std::string::npos) {
    wanted.replace(two, 1, "_to_");
  }
  std::string linear = wanted;
  if (const std::size_t rgb = linear.find("rgb"); rgb != std::string::npos)
    linear.replace(rgb, 3, "linear");
  return std::ranges::count(known, linear) != 0 ? linear : nearest(wanted, known);
}

Entries Catalog::functions(const std::vector<std::string>& names) const {
  if (names.empty()) return functions();
  Entries named;
  for (const std::string& name : names) {
    const Entry* entry = &function(name);
    if (std::ranges::count(named, entry) == 0) named.push_back(entry);
  }
  return named;
}

Entries Catalog::round_trip_of(const Entry& function) const {
  for (const Entry* there : functions()) {
    const std::optional<RoundTrip>& trip = there->contract->round_trip;
    if (trip && (there == &function || trip->inverse == function.name()))
      return {there, &this->function(trip->inverse)};
  }
  return {&function};
}

Entries Catalog::with_preparers(Entries wanted) const {
  for (const Entry* entry : Entries(wanted)) {
    if (entry->contract && !entry->meaning().prepared_by.empty())
      wanted.push_back(&function(entry->meaning().prepared_by));
  }
  return wanted;
}

Entries Catalog::with_dependencies(const Entries& wanted) const {
  std::set<std::string> needed;
  for (const Entry* entry : wanted) needed.insert(entry->name());
  // An entry only uses earlier ones, so one pass backwards finds them all.
  Entries found;
  for (std::size_t i = entries_.size(); i-- > 0;) {
    const Entry& entry = entries_[i];
    if (!needed.contains(entry.name())) continue;
    needed.insert(entry.uses.begin(), entry.uses.end());
    found.insert(found.begin(), &entry);
  }
  return found;
}

}  // namespace hexcone::catalog
