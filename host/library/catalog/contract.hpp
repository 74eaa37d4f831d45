#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "library/catalog/units.hpp"
#include "library/catalog/values.hpp"

// A public function's /// comment, read as data. docs/architecture.md gives the form.
namespace hexcone::catalog {

struct Bound {
  double value = 0;
  bool in_codes = false;  // written, and to be shown, in 8-bit codes; `value` is never scaled
};

// An error, in the unit that the bound was written in.
std::string format_error(double error, const Bound& bound);
inline std::string format_bound(const std::optional<Bound>& bound) {
  return bound ? format_error(bound->value, *bound) : "none";
}

struct Bounds {
  Bound highp;
  std::optional<Bound> mediump;  // none where fp16 cannot hold the numbers
};

// One component of one argument must lie in [low, high].
struct Range {
  std::size_t argument = 0;
  int component = 0;
  double low = 0;
  double high = 0;
};

bool is_within(const std::vector<Range>& domain, const Arguments& arguments);

// Outside its domain but within these, every function is finite in highp, and `beyond` holds.
inline constexpr double kFiniteFrom = -16;
inline constexpr double kFiniteTo = 1024;

struct RoundTrip {
  std::string inverse;
  Bounds bounds;
  std::string domain_text{};  // empty if it is the function's own
  std::vector<Range> domain{};
};

// Its range holds every sRGB colour.
struct Channel {
  std::string name;
  double low = 0;
  double neutral = 0;  // which scaling leaves as it is
  double high = 0;
};

// Which colours a space holds: the same as the space that it is made from, those of its own unit
// cube in linear light, or all.
enum class Gamut { Inherited, Own, None };

// What a space's channels are, where a command needs to know.
enum class Model { Other, Rgb, Xyz, Xyy, CieLab, YCbCr, YCoCg, ICtCp };

// What a contract says of a colour space.
struct SpaceFacts {
  std::string name;
  std::vector<Channel> channels{};
  Model model = Model::Other;
  bool is_codes = false;  // whole numbers; then it is the round trip that leads there
  Gamut gamut = Gamut::Inherited;
  double scale = 1;              // what stands for 1 when an error is measured
  bool holds_hdr = false;        // from 0 to 1 it spans a fixed range of light beyond white
  std::optional<double> nits{};  // of linear light of 1, if the space is absolute
};

// The function and its round trip lead from one colour space to another, and back.
struct SpaceStep : SpaceFacts {
  std::string from{};
};

// In place of a space: any RGB, encoded or not.
inline constexpr std::string_view kAnyRgb = "rgb";

enum class Alpha { None, Straight, Premultiplied };

// What an argument or a result is: a colour in a space, or else numbers with units.
struct Quantity {
  std::string text;  // as it was written
  std::string space{};
  Alpha alpha = Alpha::None;  // which is its fourth component
  std::vector<Unit> units{};  // one for each component

  bool is_colour() const { return !space.empty(); }
  bool has_alpha() const { return alpha != Alpha::None; }
  bool is_prepared() const { return !units.empty() && units[0] == Unit::Prepared; }
};

enum class FunctionKind {
  Conversion,
  GamutMap,
  ToneMap,
  InverseToneMap,
  ColourMap,
  Edit,
  Blend,
  Mix,
  Anaglyph,
  Measure
};

struct Meaning {
  std::vector<Quantity> takes;
  Quantity gives;
  FunctionKind kind = FunctionKind::Conversion;
  bool is_everyday = false;     // its formula is also arithmetic that has nothing to do with colour
  bool is_one_of_many = false;  // other right formulas go by the same name
  bool is_matrix = false;       // and an offset, once its other arguments are fixed
  // Each is empty, or names something: the function that this is a cheaper form of, the function
  // that this is with negatives mirrored, the one that it is with no clamp, and the CSS filter that
  // this is.
  std::string approximates{};
  std::string mirrors{};
  std::string unclamps{};
  std::vector<std::string> joins{};  // the two functions that it does at once
  std::string css{};
  std::string prepared_by{};  // the function that gives its last argument, if one does
};

struct Contract {
  std::string summary;
  std::optional<Meaning> meaning;  // `verify --shaders` also reads contracts that have none
  std::string domain_text;
  std::vector<Range> domain;  // a component with no range may be any finite number
  Bounds bounds;
  std::optional<Bound> beyond;  // highp error outside the domain; without it, only finite there
  // Then a brighter grey never gives a darker result, from -65504 to 65504.
  bool takes_scene_light = false;
  int slots = 0;
  std::map<std::size_t, Value> usual;  // by argument, where its unit's own value would not suit
  std::optional<RoundTrip> round_trip;
  std::optional<SpaceStep> space;

  // Of the summary, without its full stop.
  std::string first_sentence() const { return summary.substr(0, (summary + " ").find(". ")); }
};

// None for a helper, whose comment has no /// line.
std::optional<Contract> read_contract(const Definition& definition);

}  // namespace hexcone::catalog
