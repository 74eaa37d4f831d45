#include "lint/diagnosis/ranking.hpp"

#include <algorithm>
#include <glm/common.hpp>
#include <map>
#include <numeric>

namespace hexcone::diagnosis {
namespace {

constexpr std::size_t kRankedCases = 8;
using Lane = std::array<float, kRankedCases>;
using Channels = std::array<Lane, 4>;

// One way of writing the result: what each of their channels should then hold.
struct Target {
  ChannelEncoding encoding;
  Channels expected{};
  Channels weights{};
  std::array<float, 4> turns{};  // of a hue; else 0
};

struct Feed {
  Conventions conventions;
  std::size_t first_row = 0;
};

struct TableEntry {
  const Conversion* conversion;
  std::vector<Feed> feeds{};
  std::vector<Target> targets{};
};

// All that functions of one shape are run on, and compared with.
struct Table {
  kernel::Inputs inputs{kernel::kMostArguments};
  std::vector<TableEntry> entries;
};

std::vector<Conventions> ways_to_feed(const Conversion& conversion) {
  std::vector<Conventions> ways(1);
  const std::vector<Operand>& takes = conversion.takes;
  for (std::size_t i = 0; i < takes.size(); ++i) {
    if (takes[i].space && takes.size() > 1) continue;
    for (const ChannelEncoding& encoding :
         encodings_of(conversion, takes[i], conversion.is_route())) {
      // The result's order shows the same.
      if (encoding.is_ours() || (conversion.is_per_channel && encoding.order != foreign::kOurOrder))
        continue;
      ways.emplace_back().arguments.at(i) = encoding;
    }
  }
  if (takes.size() == 2 && takes[1].space) ways.emplace_back().swaps_colours = true;
  return ways;
}

Target target_of(const Conversion& conversion, const ChannelEncoding& encoding,
                 std::span<const Case> cases, const std::vector<Value>& weights) {
  Target target{encoding};
  for (std::size_t channel = 0; channel < 4; ++channel) {
    const int ours = encoding.order.at(channel);
    if (ours == conversion.gives.hue_channel())
      target.turns.at(channel) = static_cast<float>(encoding.scale[ours]);
    for (std::size_t row = 0; row < kRankedCases; ++row) {
      const Value theirs = encoding.theirs(cases[row].expected);
      target.expected.at(channel).at(row) = static_cast<float>(theirs[static_cast<int>(channel)]);
      target.weights.at(channel).at(row) =
          static_cast<float>(weights[row][ours] / encoding.scale[ours]);
    }
  }
  return target;
}

Table table_for(const kernel::Signature& signature) {
  Table table;
  std::map<std::vector<float>, std::size_t> first_rows;
  for (const Conversion& conversion : conversions()) {
    if (conversion.reference.signature != signature) continue;
    const Cases cases = first_plain_cases(conversion, kRankedCases);
    TableEntry& entry = table.entries.emplace_back(TableEntry{&conversion});
    for (const Conventions& way : ways_to_feed(conversion)) {
      std::vector<Arguments> rows;
      std::vector<float> key;
      for (const Case& it : cases) {
        for (const glm::vec4 value : rows.emplace_back(their_arguments(it.input, way)))
          key.insert(key.end(), {value.x, value.y, value.z, value.w});
      }
      const auto [known, is_new] = first_rows.emplace(key, table.inputs[0].size());
      entry.feeds.push_back({way, known->second});
      for (std::size_t i = 0; is_new && i < rows.size() * table.inputs.size(); ++i)
        table.inputs[i / rows.size()].emplace_back(rows[i % rows.size()].at(i / rows.size()));
    }
    const std::vector<Value> weights = weights_for(conversion, cases);
    for (const ChannelEncoding& encoding :
         encodings_of(conversion, conversion.gives, conversion.is_route()))
      entry.targets.push_back(target_of(conversion, encoding, cases, weights));
  }
  return table;
}

// A miss of a fiftieth counts a half. So agreeing exactly in part counts, and so does being near.
float distance_to(const Target& target, const Channels& results, int width) {
  Lane sums{};
  for (std::size_t channel = 0; channel < static_cast<std::size_t>(width); ++channel) {
    Lane misses;
    for (std::size_t i = 0; i < kRankedCases; ++i)
      misses[i] = results[channel][i] - target.expected[channel][i];
    if (const float turn = target.turns[channel]; turn != 0) {
      for (float& miss : misses)
        miss -= std::abs(miss) < 1.5F * turn && std::abs(miss) > turn / 2
                    ? std::copysign(turn, miss)
                    : 0;
    }
    for (std::size_t i = 0; i < kRankedCases; ++i)
      sums[i] += 1 - 1 / (1 + 50 * std::abs(misses[i]) * target.weights[channel][i]);
  }
  return std::accumulate(sums.begin(), sums.end(), 0.0F) / static_cast<float>(width) / kRankedCases;
}

Candidate nearest_way(const TableEntry& entry, const std::vector<Channels>& results) {
  const Conversion& conversion = *entry.conversion;
  // Of two ways that fit alike, the one with fewer conventions is taken.
  constexpr double kPerConvention = 0.01;
  const Feed* best_feed = entry.feeds.data();
  const Target* best_target = entry.targets.data();
  double least = 2;
  for (const Feed& feed : entry.feeds) {
    const bool is_reordered = feed.conventions.arguments[0].order != foreign::kOurOrder;
    const double feeds_cost = kPerConvention * static_cast<double>(count_of(feed.conventions));
    for (const Target& target : entry.targets) {
      const bool reorders = target.encoding.order != foreign::kOurOrder;
      if (is_reordered && reorders && !is_customary(conversion.gives, target.encoding.order))
        continue;
      const double cost =
          distance_to(target, results[feed.first_row / kRankedCases], conversion.gives.width) +
          feeds_cost +
          kPerConvention * ((reorders ? 1 : 0) + (target.encoding.name.empty() ? 0 : 1));
      if (cost < least) std::tie(least, best_feed, best_target) = std::tuple(cost, &feed, &target);
    }
  }
  Candidate candidate{nullptr, &conversion, best_feed->conventions, least};
  candidate.conventions.result = best_target->encoding;
  return candidate;
}

}  // namespace

std::vector<Candidate> candidates_for(CompiledFunction& compiled) {
  static std::map<std::pair<std::vector<catalog::Type>, catalog::Type>, Table> tables;
  const kernel::Signature& signature = compiled.call.wanted.value().signature;
  const std::pair key(signature.arguments, signature.result);
  if (!tables.contains(key)) tables.emplace(key, table_for(signature));
  const Table& table = tables.at(key);

  // A hue in degrees may be wrapped by a loop that takes 1 off it at a time.
  constexpr int kMostTurns = 1200;
  const kernel::Column column = compiled.machine.run_briefly(table.inputs, kMostTurns);
  std::vector<Channels> results(column.size() / kRankedCases);
  for (std::size_t i = 0; i < 4 * column.size(); ++i) {
    const float value = column[i / 4][static_cast<int>(i % 4)];
    results[i / 4 / kRankedCases].at(i % 4).at(i / 4 % kRankedCases) =
        std::abs(value) < 1e20F ? value : 1e20F;
  }
  std::vector<Candidate> candidates;
  for (const TableEntry& entry : table.entries) {
    if (compiled.can_be(*entry.conversion))
      candidates.emplace_back(nearest_way(entry, results)).compiled = &compiled;
  }
  return candidates;
}

std::vector<Value> weights_for(const Conversion& conversion, std::span<const Case> cases) {
  Value low(1e30);
  Value high(-1e30);
  for (const Case& it : cases) {
    low = glm::min(low, it.expected);
    high = glm::max(high, it.expected);
  }
  std::vector<Value> weights;
  weights.reserve(cases.size());
  for (const Case& it : cases) {
    // Light spans many stops, so it is compared by its ratio.
    const Value size = conversion.gives.is_light()
                           ? 2.0 * glm::abs(it.expected) + 1e-4 * (high - low)
                           : high - low;
    weights.push_back(1.0 / glm::max(size, 1e-6 + 0.01 * glm::abs(it.expected)));
  }
  return weights;
}

}  // namespace hexcone::diagnosis
