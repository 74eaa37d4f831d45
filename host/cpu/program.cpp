#include "cpu/program.hpp"

#include <algorithm>
#include <string>

#include "cpu/generated/functions.hpp"
#include "cpu/geometry.hpp"
#include "cpu/spans.hpp"

namespace hexcone::cpu {
namespace {

std::size_t arguments_of(const Function& function) {
  return function.takes.size() - static_cast<std::size_t>(std::ranges::count(function.takes, 0));
}

// Empty if the operand will do for an argument of that many components.
std::string misfit(const Operand& operand, std::size_t width) {
  if (const auto* numbers = std::get_if<Operand::Numbers>(&operand.value())) {
    if (numbers->count == 1 || numbers->count == width) return "";
    return std::to_string(numbers->count) + " numbers";
  }
  if (const auto* picture = std::get_if<ConstView>(&operand.value()))
    return width == 1 && picture->layout() != Layout::Grey ? "a picture that is not Grey" : "";
  return width == 2 || std::holds_alternative<Operand::AlphaOf>(operand.value()) ? ""
                                                                                 : "a position";
}

}  // namespace

Step::Step(std::string_view function, std::vector<Operand> operands)
    : function_(index_of(function.starts_with("hx_") ? function.substr(3) : function)),
      operands_(std::move(operands)) {
  if (function_ == kFunctions.size())
    refuse("Step", "no function is named '" + std::string(function) + "'");
  const Function& known = kFunctions[function_];
  if (operands_.size() + 1 != arguments_of(known)) {
    refuse(known.name, "it takes " + std::to_string(arguments_of(known) - 1) +
                           (arguments_of(known) == 2 ? " operand" : " operands") +
                           " beside the colour, not " + std::to_string(operands_.size()));
  }
  for (std::size_t i = 0; i < operands_.size(); ++i) {
    const std::size_t width = known.takes.at(i + 1);
    if (const std::string given = misfit(operands_[i], width); !given.empty()) {
      refuse(known.name, "operand " + std::to_string(i + 1) + " has " + std::to_string(width) +
                             (width == 1 ? " component" : " components") + ", and cannot be " +
                             given);
    }
  }
}

Step Step::faded(Chain chain, const Operand& opacity) {
  if (const std::string given = misfit(opacity, 1); !given.empty())
    refuse("Step::faded", "the opacity cannot be " + given);
  // The chain's result will take the place of the first operand.
  Step step("mix", {0.0F, opacity});
  step.inner_ = std::move(chain);
  if (step.inner_.empty()) step.inner_.push_back(Step("scale", {1.0F, 0.0F}));
  return step;
}

std::size_t Program::Plane::pixel_bytes() const { return samples * bytes_of(sample); }

Program::Program(const Chain& chain, const ConstView& from, const View& to, Loops loops)
    : width(to.width()), height(to.height()), to_(to), loops_(loops) {
  check_planes(to);
  plane_of.reserve(16);
  if (loops == Loops::Fastest && take_shortcut(chain, from)) {
    join_rows();
    return;
  }
  // Then the channels need not be parted.
  if (from.layout() == to.layout() && samples_of(to.layout()) == 3 && treats_samples_alike(chain))
    samples_as_grey_ = 3;
  plane_count = 4;
  colour_ = read(from, 0);
  has_fourth_ = channels_of(from.layout()) == 4;
  first_result_ = static_cast<Value>(plane_of.size());
  add(chain, 0);
  write(to);
  join_rows();
}

bool Program::is_only_written(const Plane& output) const {
  const Value value = output.values[0];
  return output.is_raw || (value >= first_result_ && plane_of[value] < colour_.size() &&
                           std::ranges::count(colour_, value) == 1);
}

bool Program::treats_samples_alike(const Chain& chain) {
  const auto is_one_number = [](const Operand& operand) {
    const auto* numbers = std::get_if<Operand::Numbers>(&operand.value());
    return numbers != nullptr && numbers->count == 1;
  };
  return std::ranges::all_of(chain, [&](const Step& step) {
    return kFunctions[step.function_].is_by_channel &&
           std::ranges::all_of(step.operands_, is_one_number) && treats_samples_alike(step.inner_);
  });
}

Program::Value Program::value_in(std::uint32_t plane) {
  plane_of.push_back(plane);
  return static_cast<Value>(plane_of.size() - 1);
}

Program::Value Program::constant(float number) {
  return constants.emplace_back(Constant{value_in(plane_count++), number}).value;
}

Program::Channels Program::read(const ConstView& picture, std::uint32_t first_plane) {
  check_views(picture, to_);
  is_in_place = is_in_place || coincide(picture, to_, 0);
  const Layout layout = samples_as_grey_ == 0 ? picture.layout() : Layout::Grey;
  Channels channels{};
  channels.fill(kOpaque);
  for (std::size_t plane = 0; plane < planes_of(layout); ++plane) {
    Plane stored{const_cast<std::byte*>(picture.plane(plane).first_row),
                 picture.plane(plane).row_bytes,
                 picture.sample(),
                 samples_of(layout),
                 {}};
    for (std::size_t i = 0; i < stored.samples; ++i) {
      const std::size_t channel = channel_at(layout, plane + i);
      stored.values.at(i) = channels.at(channel) =
          value_in(first_plane + static_cast<std::uint32_t>(channel));
    }
    inputs.push_back(stored);
  }
  if (layout == Layout::Grey) channels[1] = channels[2] = channels[0];
  return channels;
}

Program::Channels Program::values_of(const Operand& operand) {
  if (const auto* picture = std::get_if<ConstView>(&operand.value())) {
    plane_count += 4;
    return read(*picture, plane_count - 4);
  }
  Channels channels{};
  if (const auto* alpha = std::get_if<Operand::AlphaOf>(&operand.value())) {
    channels.fill(or_one(values_of(alpha->picture)[3]));
    return channels;
  }
  if (const auto* numbers = std::get_if<Operand::Numbers>(&operand.value())) {
    for (std::size_t i = 0; i < channels.size(); ++i)
      channels[i] = i < numbers->count ? constant(numbers->values[i]) : channels[0];
    return channels;
  }
  channels = {value_in(plane_count++), value_in(plane_count++)};
  places.push_back(
      {channels[0], channels[1], std::get<Operand::Position>(operand.value()).first_row});
  return channels;
}

void Program::add(const Chain& chain, std::uint32_t first_plane) {
  for (const Step& step : chain) {
    std::vector<Channels> arguments{colour_};
    if (!step.inner_.empty()) {
      plane_count += 4;
      add(step.inner_, plane_count - 4);
      arguments.push_back(colour_);
    }
    while (arguments.size() <= step.operands_.size())
      arguments.push_back(values_of(step.operands_[arguments.size() - 1]));
    add_step(step, arguments, first_plane);
  }
}

// A channel of the result goes to the plane of the same channel.
void Program::add_call(const Step& step, const std::vector<Channels>& arguments,
                       std::uint32_t first_plane, std::size_t channel) {
  const Function& function = kFunctions[step.function_];
  const Loop generated = generated_loop(step.function_);
  Call call{loops_ == Loops::Fastest ? fastest_loop(step.function_, step.is_rough_) : generated,
            {}};
  call.can_stream = call.loop != generated;
  auto next = call.which.begin();
  for (std::size_t a = 0; a < arguments.size(); ++a) {
    const std::size_t components = function.takes.at(a);
    for (std::size_t i = 0; i < (function.is_by_channel ? 1 : components); ++i)
      *next++ = or_one(arguments[a].at(components == 1 ? 0 : channel + i));
  }
  for (std::size_t i = channel; i < channel + (function.is_by_channel ? 1 : function.gives); ++i)
    *next++ = colour_.at(i) = value_in(first_plane + static_cast<std::uint32_t>(i));
  calls.push_back(call);
}

void Program::add_step(const Step& step, const std::vector<Channels>& arguments,
                       std::uint32_t first_plane) {
  const Function& function = kFunctions[step.function_];
  if (function.takes_packed && !has_fourth_)
    refuse(function.name, "it takes four channels, and the picture has fewer");
  bool is_grey = function.keeps_grey;
  for (std::size_t a = 0; a < arguments.size(); ++a) {
    const Channels& it = arguments[a];
    is_grey = is_grey && (function.takes.at(a) < 3 || (it[0] == it[1] && it[1] == it[2]));
  }
  first_result_ = static_cast<Value>(plane_of.size());
  // Only a faded chain can have changed alpha.
  if (!step.inner_.empty() && arguments[0][3] != arguments[1][3])
    add_call(step, arguments, first_plane, 3);
  // The first comes last, since a grey has it for all three.
  for (std::size_t channel = function.is_by_channel && !is_grey ? 3 : 1; channel-- != 0;)
    add_call(step, arguments, first_plane, channel);
  if (function.gives == 2) colour_[2] = constant(0);
  if (function.gives == 1 || is_grey) colour_[1] = colour_[2] = colour_[0];
  if (function.takes_packed) colour_[3] = kOpaque;
  if (function.takes_packed || function.gives == 4) {
    has_fourth_ = function.gives == 4;
    is_packed_ = function.gives_packed;
  }
}

void Program::write(const View& picture) {
  const Layout layout = samples_as_grey_ == 0 ? picture.layout() : Layout::Grey;
  if (is_packed_ && channels_of(layout) != 4)
    refuse("apply", "the result has four channels, and the output has fewer");
  if (layout == Layout::Grey && (colour_[0] != colour_[1] || colour_[1] != colour_[2]))
    refuse("apply",
           "the output is Grey, but the result may be a colour. Put luminance in the chain");
  for (std::size_t plane = planes_of(layout); plane-- != 0;) {
    Plane stored{picture.plane(plane).first_row,
                 picture.plane(plane).row_bytes,
                 picture.sample(),
                 samples_of(layout),
                 {}};
    for (std::size_t i = 0; i < stored.samples; ++i)
      stored.values.at(i) = or_one(colour_.at(channel_at(layout, plane + i)));
    outputs.push_back(stored);
  }
  if (samples_as_grey_ != 0) width *= samples_as_grey_;
}

// Rows with no gap between them are one long row, which has one ragged end.
void Program::join_rows() {
  const auto has_no_gap = [&](const Plane& it) {
    return it.row_bytes == static_cast<std::ptrdiff_t>(width * it.pixel_bytes());
  };
  if (width == 0 || height == 0) {
    width = height = 0;
  } else if (places.empty() && std::ranges::all_of(inputs, has_no_gap) &&
             std::ranges::all_of(outputs, has_no_gap)) {
    width *= height;
    height = 1;
  }
}

void apply(const Chain& chain, const ConstView& from, const View& to, const ApplyOptions& options) {
  run(Program(chain, from, to, Loops::Fastest), options.threads);
}

}  // namespace hexcone::cpu
