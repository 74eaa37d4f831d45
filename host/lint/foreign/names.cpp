#include "lint/foreign/names.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "base/text.hpp"
#include "library/catalog/spaces.hpp"
#include "lint/foreign/tokens.hpp"

namespace hexcone::foreign {
namespace {

// What other libraries call the same things.
std::string_view other_words_for(std::string_view ours) {
  static const std::map<std::string_view, std::string_view> words{
      {"srgb", "rgb rgba srgba gamma"},
      {"rgb", "srgb rgba color colour linear"},
      {"linear", "lin rgb rgba srgb lrgb linrgb linsrgb linearrgb linearsrgb rec709 bt709"},
      {"hsv", "hsb hsva"},
      {"ycbcr", "yuv ycc ypbpr ycrcb"},
      {"ycocg", "ycgco"},
      {"pq", "st2084"},
      {"bt709", "rec709"},

      {"rec2020", "bt2020 rgb"},
      {"acescg", "ap1 rgb"},
      {"p3", "displayp3 p3d65 rgb"},
      {"xyz", "ciexyz"},
      {"xyy", "yxy"},
      {"lab", "cielab"},
      {"lch", "hcl"},
      {"oklab", "lab"},
      {"oklch", "lch hcl"},
      {"luma", "lum"},
      {"luminance", "luma"}};
  const auto found = words.find(ours);
  return found == words.end() ? "" : found->second;
}

// Our own spelling comes first.
std::vector<std::string> aliases_of(std::string_view space) {
  std::string whole(space);
  std::erase(whole, '_');
  std::string stem(space.substr(0, space.find('_')));
  std::vector<std::string> aliases{whole, stem};
  // ycbcr601 and logc3, but not bt709.
  const std::size_t letters = stem.find_last_not_of("0123456789") + 1;
  if (letters > 3 || stem.starts_with("hcy")) aliases.push_back(stem = stem.substr(0, letters));
  for (const std::string& word : split(other_words_for(stem), " ")) aliases.push_back(word);
  return aliases;
}

bool is_plain_rgb(const std::vector<std::string>& aliases) {
  return is_one_of(aliases[0], "rgb srgb linear");
}

// A conversion that is approximate, or of integer codes, or of colour with alpha.
bool is_special_form(const catalog::Meaning& meaning) {
  const auto is_special = [](const catalog::Quantity& it) {
    return it.has_alpha() || (it.is_colour() && catalog::Spaces::built_in().of(it).is_codes);
  };
  return meaning.kind == catalog::FunctionKind::Conversion &&
         (!meaning.approximates.empty() || is_special(meaning.takes[0]) ||
          is_special(meaning.gives));
}

// What may follow the second space's name without making it another thing.
bool is_harmless_ending(std::string_view rest) {
  rest = rest.substr(0, rest.find_last_not_of("0123456789") + 1);
  return rest.empty() || is_one_of(rest,
                                   "f h float half space color colour fast exact precise approx "
                                   "rough signed unsigned unit full fullrange limited jpeg bt rec");
}

// Without the words that only say which form of the first space it is, as in yuv_full_to_rgb.
std::string_view without_qualifiers(std::string_view before) {
  for (const std::string_view word :
       {"space", "color", "colour", "range", "full", "limited", "jpeg", "bt601", "bt709", "601"}) {
    if (before.size() > word.size() && before.ends_with(word)) before.remove_suffix(word.size());
  }
  return before;
}

bool starts_word(std::string_view name, std::size_t at) {
  const auto is_upper = [&](std::size_t i) { return name[i] >= 'A' && name[i] <= 'Z'; };
  if (at == 0 || name[at - 1] == '_' || is_digit(name[at - 1]) != is_digit(name[at])) return true;
  // As in RGBtoHSV.
  if (is_upper(at - 1) && name.substr(at, 2) == "to") return true;
  const bool ends_capitals =
      at + 1 < name.size() && name[at + 1] >= 'a' && name.substr(at + 1, 2) != "to";
  return is_upper(at) && (!is_upper(at - 1) || ends_capitals);
}

}  // namespace

Name::Name(std::string_view name) {
  for (std::size_t at = 0; at < name.size(); ++at) {
    if (!is_word_character(name[at]) || name[at] == '_') continue;
    if (starts_word(name, at) || !is_word_character(name[at - 1])) breaks_.insert(letters_.size());
    letters_ += lower_case(name.substr(at, 1));
  }
  breaks_.insert(letters_.size());
}

bool Name::has(std::string_view letters) const {
  return std::ranges::any_of(breaks_, [&](std::size_t at) {
    return std::string_view(letters_).substr(at).starts_with(letters);
  });
}

bool Name::names_two_spaces() const {
  return std::ranges::any_of(breaks_, [&](std::size_t at) {
    const std::string_view rest = std::string_view(letters_).substr(at);
    return at != 0 && rest.size() > 3 &&
           (rest.starts_with("to") || rest.starts_with("from") ||
            (rest[0] == '2' && !is_digit(rest[1])));
  });
}

Hint Name::hint_around(std::size_t joint, std::size_t end, const Aliases& left,
                       const Aliases& right) const {
  const std::string_view before = std::string_view(letters_).substr(0, joint);
  const std::string_view after = std::string_view(letters_).substr(end);
  const auto alias_ending = [&](std::string_view words) {
    return std::ranges::find_if(left, [&](const std::string& it) {
      return words.ends_with(it) && breaks_.contains(words.size() - it.size());
    });
  };
  const auto first = alias_ending(before);
  const auto second = std::ranges::find_if(right, [&](const std::string& it) {
    return after.starts_with(it) && is_harmless_ending(after.substr(it.size()));
  });
  // As in toLinear.
  const bool implies_first = before.empty() && is_plain_rgb(left) && !after.starts_with(left[0]);
  if (second == right.end()) return Hint::None;
  if (first == left.end() && !implies_first)
    return alias_ending(without_qualifiers(before)) == left.end() ? Hint::None : Hint::Names;
  constexpr std::array kHints{Hint::Names, Hint::NamesInPartAsWeDo, Hint::NamesAsWeDo};
  return kHints.at((first == left.begin() ? 1U : 0U) + (second == right.begin() ? 1U : 0U));
}

Hint Name::hint_at_conversion(const Aliases& from, const Aliases& to) const {
  Hint best = Hint::None;
  for (const std::string_view joint : {"to", "2", "from"}) {
    for (std::size_t at = letters_.find(joint); at != std::string::npos;
         at = letters_.find(joint, at + 1)) {
      const std::size_t end = at + joint.size();
      best = std::max(
          best, joint == "from" ? hint_around(at, end, to, from) : hint_around(at, end, from, to));
    }
  }
  if (best != Hint::None) return best;
  const Aliases& other =
      from[0] == "linear" || (is_plain_rgb(from) && to[0] != "linear") ? to : from;
  const auto is_telling = [&](const std::string& it) {
    return !is_one_of(it, "rgb rgba") && has(it);
  };
  if (std::ranges::none_of(other, is_telling)) return Hint::None;
  const bool decodes = has("decode") || (has("eotf") && !has("inv")) || (has("oetf") && has("inv"));
  const bool encodes = !decodes && (has("encode") || has("oetf") || has("eotf"));
  const bool says_the_way = (decodes && to[0] == "linear") || (encodes && from[0] == "linear");
  return says_the_way && !names_two_spaces() ? Hint::Names : Hint::Mentions;
}

Hint Name::hint_at(std::string_view ours) const {
  if (const std::size_t to = ours.find("_to_"); to != std::string_view::npos)
    return hint_at_conversion(aliases_of(ours.substr(0, to)), aliases_of(ours.substr(to + 4)));
  const std::vector<std::string> words = split(ours, "_");
  std::string whole(ours);
  std::erase(whole, '_');
  // Before a single word there is only room for a prefix: LogLuminance is something else.
  const bool has_room = words.size() > 1 || letters_.size() <= whole.size() + 2;
  if (letters_.ends_with(whole) && has(whole) && has_room) return Hint::NamesAsWeDo;
  std::size_t length = 0;
  for (const std::string& word : words) length += has(word) ? word.size() : 0;
  if (length == whole.size() && letters_.size() <= length + 1) return Hint::Names;
  // Few things but a blend mode take two colours and have one of these names.
  if (whole == "blend" + letters_ &&
      !is_one_of(letters_, "multiply darken lighten difference color"))
    return Hint::Names;
  // The first of these words is only its family's.
  const bool has_family = is_one_of(words[0], "blend css tonemap simulate composite anaglyph");
  const std::string& key =
      words.size() > 2 && words[1] == "color" ? words[2] : words[has_family ? 1 : 0];
  const std::string_view other = other_words_for(key);
  const bool is_there = letters_.find(key.substr(0, 7)) != std::string::npos;
  return is_there || (!other.empty() && has(other)) ? Hint::Mentions : Hint::None;
}

const catalog::Entry* suggested_conversion(std::string_view name) {
  const Name theirs(name);
  std::map<Hint, catalog::Entries> by_hint;
  for (const catalog::Entry* entry : catalog::Catalog::built_in().functions()) {
    const Hint hint = theirs.hint_at(entry->short_name());
    // sRGB has many forms, which a name has to spell out. "Gamma" mostly stands for the usual one.
    const bool is_special = is_special_form(entry->meaning());
    if (hint >= (is_special ? Hint::NamesAsWeDo : Hint::Names) &&
        entry->name().find("gamma") == std::string::npos)
      by_hint[hint].push_back(entry);
  }
  // A prefix may run into the first word, as in myrgb2hsv.
  constexpr std::size_t kShortest = 7;
  if (by_hint.empty())
    return name.size() > kShortest && name.size() < 40 ? suggested_conversion(name.substr(1))
                                                       : nullptr;
  // One that only adds words to another's name is a special form of it.
  const catalog::Entries& best = by_hint.rbegin()->second;
  const catalog::Entry* first = *std::ranges::min_element(best, {}, &catalog::Entry::name);
  const auto extends = [&](const catalog::Entry* it) {
    return it->name().starts_with(first->name());
  };
  return std::ranges::all_of(best, extends) ? first : nullptr;
}

}  // namespace hexcone::foreign
