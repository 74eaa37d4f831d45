#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "pipeline/lut/lut.hpp"

// Adobe's Cube LUT Specification 1.0, and Resolve's form, which may have a 1D shaper before its 3D
// table.
namespace hexcone::lut {
namespace {

std::string_view take_word(std::string_view& text) {
  text = trim(text);
  const std::string_view word = text.substr(0, text.find_first_of(" \t"));
  text.remove_prefix(word.size());
  return word;
}

template <std::size_t kCount>
std::array<double, kCount> numbers_in(std::string_view text, std::string_view subject) {
  std::array<double, kCount> numbers{};
  std::size_t count = 0;
  for (std::string_view word; !(word = take_word(text)).empty(); ++count) {
    const std::optional<double> number = parse_number(word);
    if (!number || std::abs(*number) > 1e30) {
      throw InputError("'{}' is not a number{}", excerpt(word),
                       number ? " that a colour could have"
                       : word.find(',') != std::string_view::npos
                           ? ". Write a point before the decimals, and only spaces between numbers"
                           : "");
    }
    if (count < kCount) numbers.at(count) = *number;
  }
  if (count != kCount)
    throw InputError("{} needs {} number{}, not {}", subject, kCount, kCount == 1 ? "" : "s",
                     count);
  return numbers;
}

glm::dvec3 three_in(std::string_view text, std::string_view subject) {
  const auto [red, green, blue] = numbers_in<3>(text, subject);
  return {red, green, blue};
}

class CubeReader {
 public:
  void read(std::string_view line) {
    line = trim(line);
    if (line.starts_with('#')) read_opening(trim(line.substr(1)), lut_);
    line = trim(line.substr(0, line.find('#')));
    if (line.empty()) return;
    if (!is_word_character(line[0]) || is_digit(line[0]) || !entries_.empty())
      return add_entry(line);
    const std::string keyword = upper_case(take_word(line));
    if (!seen_.insert(keyword).second)
      throw InputError("it has {} a second time", excerpt(keyword));
    read_header(keyword, line);
  }

  Lut finish() {
    if (count() == 0)
      throw InputError("it has no LUT_3D_SIZE or LUT_1D_SIZE, so it is no .cube file");
    if (entries_.size() < count())
      throw InputError("it ends after {} of the {} entries that its size calls for",
                       entries_.size(), count());
    if (curves_.lookup.size != 0) {
      const auto end = entries_.begin() + curves_.lookup.size;
      curves_.lookup.entries = std::make_shared<std::vector<glm::vec3>>(entries_.begin(), end);
      entries_.erase(entries_.begin(), end);
      lut_.tables.push_back(curves_);
    }
    if (cube_.lookup.size != 0) {
      cube_.lookup.entries = std::make_shared<std::vector<glm::vec3>>(std::move(entries_));
      lut_.tables.push_back(cube_);
    }
    if (low_) lut_.tables[0].low = *low_;
    if (high_) lut_.tables[0].high = *high_;
    return lut_;
  }

 private:
  std::size_t count() const {
    const auto side = static_cast<std::size_t>(cube_.lookup.size);
    return static_cast<std::size_t>(curves_.lookup.size) + side * side * side;
  }

  static void require_rising(glm::dvec3 low, glm::dvec3 high) {
    if (any(lessThan(high - low, glm::dvec3(1e-6))))
      throw InputError("the domain's maximum must be above its minimum, in each channel");
  }

  void read_header(const std::string& keyword, std::string_view rest) {
    const bool is_1d = keyword.starts_with("LUT_1D_");
    Table& table = is_1d ? curves_ : cube_;
    if (keyword == "LUT_1D_SIZE" || keyword == "LUT_3D_SIZE") {
      const double size = numbers_in<1>(rest, keyword)[0];
      const int most = is_1d ? kMostEntriesOfACurve : kMostPointsRead;
      if (size < 2 || size > most || size != std::floor(size))
        throw InputError("{} must be a whole number from 2 to {}, not {}", keyword, most, size);
      table.lookup.size = static_cast<int>(size);
    } else if (keyword == "LUT_1D_INPUT_RANGE" || keyword == "LUT_3D_INPUT_RANGE") {
      const auto [low, high] = numbers_in<2>(rest, keyword);
      table.low = glm::dvec3(low);
      table.high = glm::dvec3(high);
      require_rising(table.low, table.high);
    } else if (keyword == "DOMAIN_MIN" || keyword == "DOMAIN_MAX") {
      (keyword == "DOMAIN_MIN" ? low_ : high_) = three_in(rest, keyword);
      if (low_ && high_) require_rising(*low_, *high_);
    } else if (keyword == "LUT_IN_VIDEO_RANGE" || keyword == "LUT_OUT_VIDEO_RANGE") {
      (keyword == "LUT_IN_VIDEO_RANGE" ? lut_.takes_video_range : lut_.gives_video_range) = true;
    } else if (keyword != "TITLE") {
      throw InputError("'{}' is no keyword of a .cube file", excerpt(keyword));
    }
  }

  void add_entry(std::string_view line) {
    const glm::dvec3 entry = three_in(line, "an entry");
    if (count() == 0) throw InputError("an entry comes before LUT_3D_SIZE or LUT_1D_SIZE");
    if (entries_.empty()) {
      const Table& first = curves_.lookup.size != 0 ? curves_ : cube_;
      require_rising(low_.value_or(first.low), high_.value_or(first.high));
    }
    if (entries_.size() == count())
      throw InputError("it has more than the {} entries that its size calls for", count());
    entries_.emplace_back(entry);
  }

  Lut lut_;
  Table curves_{{.entries = {}, .is_3d = false}};
  Table cube_;
  std::optional<glm::dvec3> low_;
  std::optional<glm::dvec3> high_;
  std::set<std::string> seen_;
  std::vector<glm::vec3> entries_;
};

}  // namespace

Lut parse_cube(std::string_view bytes) {
  const std::string text = decode_text(bytes);
  CubeReader reader;
  std::size_t line = 0;
  try {
    for (std::size_t at = 0; at < text.size();) {
      const std::size_t end = std::min(text.find('\n', at), text.size());
      ++line;
      reader.read(std::string_view(text).substr(at, end - at));
      at = end + 1;
    }
    return reader.finish();
  } catch (const InputError& error) {
    if (line == 0) throw InputError("it is empty");
    throw InputError("line {}: {}", line, error.what());
  }
}

}  // namespace hexcone::lut
