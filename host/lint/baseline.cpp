#include "lint/baseline.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "verify/report/json.hpp"

namespace hexcone::lint {
namespace {

constexpr int kBaselineVersion = 2;

std::string seen_from(const std::filesystem::path& baseline, const std::string& file) {
  const auto real = [](const std::filesystem::path& it) {
    return weakly_canonical(absolute(it).parent_path());
  };
  const std::filesystem::path path(file);
  return as_utf8(
      (real(path) / path.filename()).lexically_proximate(real(baseline)).generic_string());
}

// The margin is for another machine's last digits, and for a harmless change to the function.
bool has_grown(double was, double is) { return is > 1.05 * was + 0.1; }

}  // namespace

Baseline::Baseline(const std::filesystem::path& path) : path_(path) {
  const std::string name = printable(path.string());
  if (std::error_code ignored; !exists(path, ignored))
    throw InputError("there is no baseline '{}'. --write-baseline makes one.", name);
  try {
    const report::Json json = report::Json::parse(decode_text(read_file(path)));
    if (!json.is_object() || json.value("format", "") != kBaselineFormat)
      throw InputError("'{}' is not a baseline. --write-baseline makes one.", name);
    has_sizes_ = json.at("version") != 1;
    if (has_sizes_ && json.at("version") != kBaselineVersion) {
      throw InputError(
          "the baseline '{}' is of version {}, and this hexcone reads up to version {}", name,
          excerpt(json.at("version").dump()), kBaselineVersion);
    }
    for (const report::Json& it : json.at("findings").get<std::vector<report::Json>>()) {
      entries_.insert(
          {it.at("file"), it.at("function"), it.at("rule"),
           severity_named(it.at("severity").get<std::string>()),
           has_sizes_ ? it.at("codes").get<double>() : std::numeric_limits<double>::infinity()});
    }
  } catch (const report::Json::exception& error) {
    const std::string_view why = error.what();
    throw InputError("the baseline '{}' is damaged:{}", name,
                     printable(why.substr(why.find(']') + 1)));
  }
}

Baseline::Baseline(const Results& results, std::filesystem::path path) : path_(std::move(path)) {
  for (const Function& function : results.functions) {
    for (const Finding& finding : function.findings) entries_.insert(entry_of(function, finding));
  }
  for (const NotRun& it : results.not_run) {
    if (!it.is_accepted) entries_.insert(entry_of(it));
  }
  for (const NotRead& it : results.not_read) {
    if (!it.is_accepted) entries_.insert(entry_of(it));
  }
}

Baseline::Entry Baseline::entry_of(const Function& function, const Finding& finding) const {
  return {seen_from(path_, function.file), function.name, finding.rule, finding.severity,
          std::round(100 * finding.codes) / 100};
}

Baseline::Entry Baseline::entry_of(const NotRun& function) const {
  return {seen_from(path_, function.file), function.name, kNotRunRule};
}

Baseline::Entry Baseline::entry_of(const NotRead& file) const {
  return {seen_from(path_, file.file), "", kNotReadRule};
}

std::string Baseline::text() const {
  report::Json findings = report::Json::array();
  for (const Entry& it : entries_)
    findings.push_back({{"file", it.file},
                        {"function", it.function},
                        {"rule", it.rule},
                        {"severity", name_of(it.severity)},
                        {"codes", it.codes}});
  return report::json_text(
      {{"format", kBaselineFormat}, {"version", kBaselineVersion}, {"findings", findings}});
}

void Baseline::apply(Results& results) const {
  std::multiset<Entry> left = entries_;
  // The least entry of that name and at least that severity, or else none.
  const auto least_like = [&](Entry found) {
    found.codes = 0;
    const auto it = left.lower_bound(found);
    return it != left.end() && it->name() == found.name() ? it : left.end();
  };
  // An entry excuses one finding, so that a new overload with the same fault is reported.
  const auto take = [&](const Entry& found) {
    for (auto it = least_like(found); it != left.end() && it->name() == found.name(); ++it) {
      if (has_grown(it->codes, found.codes)) continue;
      left.erase(it);
      return true;
    }
    return false;
  };
  for (Function& function : results.functions) {
    function.in_baseline = std::erase_if(
        function.findings, [&](const Finding& it) { return take(entry_of(function, it)); });
  }
  for (Function& function : results.functions) {
    for (Finding& finding : function.findings) {
      // A wrong conversion may have grown so wrong that only its name is left to go by.
      const auto former = least_like(entry_of(function, {Severity::Warning, "wrong-result"}));
      if (function.conversion.empty() && former != left.end()) {
        finding.severity = former->severity;
        finding.what += ". In the baseline it was still that conversion";
      } else if (const auto known = least_like(entry_of(function, finding)); known != left.end()) {
        finding.what +=
            fmt::format(", and has grown from {:.3g} codes in the baseline", known->codes);
      }
    }
  }
  for (NotRun& it : results.not_run) it.is_accepted = it.is_accepted || take(entry_of(it));
  for (NotRead& it : results.not_read) it.is_accepted = it.is_accepted || take(entry_of(it));
}

}  // namespace hexcone::lint
