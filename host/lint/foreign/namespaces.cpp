#include "lint/foreign/namespaces.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

namespace hexcone::foreign {
namespace {

constexpr std::string_view kScopeMark = "_hx_in";

// The namespaces that declare one name, each with its number.
using Homes = std::map<std::string, std::size_t>;

std::string parent_of(const std::string& scope) {
  const std::size_t end = scope.rfind("::", scope.size() - 3);
  return end == std::string::npos ? "" : scope.substr(0, end + 2);
}

class Resolver {
 public:
  explicit Resolver(const std::vector<Declaration>& declarations) {
    for (const Declaration& it : declarations) {
      for (const std::string& name : it.names)
        homes_[name].emplace(it.scope, homes_[name].size() + 1);
    }
  }

  // They must come in their order, since `using` holds from where it stands.
  void resolve(Declaration& declaration) {
    Tokens& tokens = declaration.tokens;
    const bool is_structure = tokens[0].text == "struct";
    std::vector<std::string> locally_used;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      const std::string_view before = text_at(tokens, at - 1);
      if (before == "namespace" && text_at(tokens, at - 2) == "using") {
        const bool is_local = declaration.kind == Declaration::Kind::Function;
        (is_local ? locally_used : used_[declaration.scope])
            .push_back(tokens[at].qualifier + tokens[at].text + "::");
        continue;
      }
      const bool is_member = before == "." || (is_structure && at > 2 && is_name(before));
      const auto homes = homes_.find(tokens[at].text);
      if (is_member || homes == homes_.end()) continue;
      const std::string qualifier = at + 1 == declaration.parameters ? "" : tokens[at].qualifier;
      tokens[at].text += suffix_for(homes->second, qualifier, declaration.scope, locally_used);
    }
    std::set<std::string> names;
    for (const std::string& name : declaration.names)
      names.insert(name + suffix_for(homes_.at(name), "", declaration.scope, {}));
    declaration.names = std::move(names);
  }

 private:
  std::optional<std::string> home_meant(const Homes& homes, const std::string& qualifier,
                                        std::string scope, std::vector<std::string> used) const {
    if (qualifier.starts_with("::")) return qualifier.substr(2);
    // Each is looked for in every enclosing namespace, so their number is bounded.
    constexpr std::size_t kMostUsed = 64;
    for (;; scope = parent_of(scope)) {
      if (homes.contains(scope + qualifier)) return scope + qualifier;
      if (const auto more = used_.find(scope); more != used_.end())
        std::copy_n(more->second.rbegin(), std::min(more->second.size(), kMostUsed),
                    std::back_inserter(used));
      for (const std::string& it : used) {
        if (std::string home = fmt::format("{}{}{}", scope, it, qualifier); homes.contains(home))
          return home;
      }
      if (scope.empty()) return std::nullopt;
    }
  }

  std::string suffix_for(const Homes& homes, const std::string& qualifier, const std::string& scope,
                         const std::vector<std::string>& locally_used) const {
    if (homes.size() == 1 && qualifier.empty()) return "";
    const std::optional<std::string> home = home_meant(homes, qualifier, scope, locally_used);
    if (home && homes.contains(*home))
      return homes.size() == 1 || home->empty() ? ""
                                                : fmt::format("{}{}", kScopeMark, homes.at(*home));
    // WESL names a module's path, and Metal its own library.
    const bool is_elsewhere = qualifier.empty() || homes.contains("") ||
                              qualifier.starts_with("metal::") ||
                              is_one_of(qualifier, ":: precise:: fast::");
    return is_elsewhere ? "" : fmt::format("{}0", kScopeMark);
  }

  std::map<std::string, Homes> homes_;
  std::map<std::string, std::vector<std::string>> used_;  // by the namespace that says `using`
};

}  // namespace

void resolve_namespaces(std::vector<Declaration>& declarations) {
  if (std::ranges::all_of(declarations, &std::string::empty, &Declaration::scope)) return;
  Resolver resolver(declarations);
  for (Declaration& it : declarations) resolver.resolve(it);
}

std::string as_written(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; (at = text.find(kScopeMark)) != std::string_view::npos;) {
    const std::size_t digits = at + kScopeMark.size();
    const std::size_t end = std::min(text.find_first_not_of("0123456789", digits), text.size());
    plain += text.substr(0, end == digits ? end : at);
    text.remove_prefix(end);
  }
  return plain.append(text);
}

}  // namespace hexcone::foreign
