#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "base/files.hpp"
#include "library/catalog/contract.hpp"
#include "library/catalog/syntax.hpp"

namespace hexcone::catalog {

struct Entry {
  Definition definition;
  std::optional<Contract> contract;  // public functions have one
  std::set<std::string> uses;
  std::string heading;  // its file's opening comment, on the file's first entry
  std::string family;   // as its file's heading names it, or else its topic

  const std::string& name() const { return definition.name; }
  // Without "hx_".
  std::string short_name() const { return definition.name.substr(3); }
  // The name of its file, without the extension.
  std::string topic() const { return std::filesystem::path(definition.where.file).stem().string(); }
  // Refuses a function whose contract does not say.
  const Meaning& meaning() const;
  // A value for an argument that is no picture: the one in its contract, or else that of its units.
  Value setting(std::size_t argument, double UnitFacts::*which) const;
};

using Entries = std::vector<const Entry*>;

struct Family {
  std::string name;
  Entries functions;
};

// The place of a family, or of a topic in its family: the most used first, and any new one last.
std::ptrdiff_t rank_by_use(std::string_view name);

// The shader library: parsed, type-checked, and in an order in which it compiles.
class Catalog {
 public:
  explicit Catalog(const std::vector<TextFile>& files);

  static const Catalog& built_in();
  // A folder laid out like shaders/src.
  static Catalog from_folder(const std::filesystem::path& folder);

  const std::vector<Entry>& entries() const { return entries_; }
  Entries functions() const;
  // The same by family, in the order of their use.
  std::vector<Family> families() const;

  // A public function, by a name with or without "hx_" and in any letter case.
  const Entry& function(std::string_view name) const;
  // The short name that a wrong one was most likely meant to be. Empty if none is close.
  std::string nearest_name(std::string_view name) const;
  // All public functions if no name is given.
  Entries functions(const std::vector<std::string>& names) const;

  // The round trip that the function takes part in, there and then back; or else the function
  // alone.
  Entries round_trip_of(const Entry& function) const;

  // With the function that gives its argument, for each that takes a prepared one.
  Entries with_preparers(Entries wanted) const;
  // The given entries and all that they need, in order.
  Entries with_dependencies(const Entries& wanted) const;

 private:
  void check_round_trips() const;

  std::vector<Entry> entries_;
};

}  // namespace hexcone::catalog
