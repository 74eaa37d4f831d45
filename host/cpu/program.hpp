#pragma once

#include <vector>

#include "cpu/function.hpp"
#include "hexcone/cpu/apply.hpp"

namespace hexcone::cpu {

// Generated is for comparing with.
enum class Loops { Fastest, Generated };

// A chain as calls of loops on planes. Making it checks all that can be wrong.
class Program {
 public:
  // The index of a channel as it is at one point of the chain.
  using Value = std::uint32_t;
  using Channels = std::array<Value, 4>;

  // One plane of a picture. Its values are in the order of its samples.
  struct Plane {
    std::byte* first_row;
    std::ptrdiff_t row_bytes;
    Sample sample;
    std::size_t samples;
    Channels values;
    bool is_raw = false;  // then its one value is its bytes as they are, which fill four planes

    std::size_t pixel_bytes() const;
  };
  struct Call {
    Loop loop;
    std::array<Value, 24> which;
    bool can_stream = false;
  };
  struct Constant {
    Value value;
    float number;
  };
  struct Place {
    Value x, y;
    std::size_t first_row;
  };

  Program(const Chain& chain, const ConstView& from, const View& to, Loops loops);

  std::size_t width;
  std::size_t height;
  bool is_in_place = false;
  std::vector<Plane> inputs;
  std::vector<Plane> outputs;
  std::vector<Constant> constants;
  std::optional<Affine> affine;  // for the first plane
  std::vector<Place> places;
  std::vector<Call> calls;
  // Where each value is kept. A step overwrites the planes of the one before.
  std::vector<std::uint32_t> plane_of;
  std::uint32_t plane_count = 0;

  // Whether the last step makes its one value, and no other output has that too.
  bool is_only_written(const Plane& output) const;

 private:
  // The alpha of a picture that has none.
  static constexpr Value kOpaque = ~Value{0};

  static bool treats_samples_alike(const Chain& chain);
  Value value_in(std::uint32_t plane);
  Value constant(float number);
  Value or_one(Value value) { return value == kOpaque ? constant(1) : value; }
  Channels read(const ConstView& picture, std::uint32_t first_plane);
  Channels values_of(const Operand& operand);
  void add(const Chain& chain, std::uint32_t first_plane);
  void add_step(const Step& step, const std::vector<Channels>& arguments,
                std::uint32_t first_plane);
  void add_call(const Step& step, const std::vector<Channels>& arguments, std::uint32_t first_plane,
                std::size_t channel);
  void write(const View& picture);
  void join_rows();
  // One loop from the picture's bytes to the result's, if there is one.
  bool take_shortcut(const Chain& chain, const ConstView& from);
  static std::optional<Affine> affine_of(const Chain& chain);

  const View& to_;
  Loops loops_;
  std::size_t samples_as_grey_ = 0;  // if not 0, this many samples of a pixel are taken as pixels
  Channels colour_{};
  Value first_result_ = 0;  // of the last step
  bool has_fourth_ = false;
  bool is_packed_ = false;
};

void run(const Program& program, unsigned threads);

}  // namespace hexcone::cpu
