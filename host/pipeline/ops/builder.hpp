#pragma once

#include "pipeline/ops/op.hpp"

namespace hexcone::ops {

// Lowers a pipeline. It follows which space the colour is in, and where its channels lie. It writes
// what is right for any colour, and leaves it to the passes to see what is needless.
class Builder {
 public:
  Builder(const catalog::Space& from, Interval signal, const catalog::Levels& levels)
      : pipeline_{&from, &from, {}, signal, signal}, levels_(levels) {}

  const catalog::Space& space() const { return *pipeline_.to; }
  Interval range() const { return pipeline_.gives; }
  const Ops& ops() const { return pipeline_.ops; }
  const catalog::Levels& levels() const { return levels_; }

  // The next operation starts a stage, which a shader names in a comment.
  void begin(std::string stage) { stage_ = std::move(stage); }
  void move_to(const catalog::Space& space);
  // The operation leaves the colour in that range, and in that space if one is given.
  void add(decltype(Op::action) action, Interval gives, const catalog::Space* space = nullptr);
  void transform(const Affine& affine);
  void clamp(Interval ends);
  // For what is over half an 8-bit code outside.
  void watch(Interval ends, const std::string& fate, bool is_loss = false);

  Pipeline finish(const catalog::Space& to);
  // For a target of integers, so that a signal is clamped.
  Pipeline finish_as_codes(const catalog::Space& to);

 private:
  void convert_by(const catalog::Entry& function);
  void curve(const catalog::Curve& curve, bool decodes);
  void change_rgb(const catalog::Rgb& from, const catalog::Rgb& to);

  Pipeline pipeline_;
  catalog::Levels levels_;
  std::string stage_;
  bool clamps_light_ = false;
};

// What a shader or a LUT expects in that space: from 0 to 1, or any amount of linear light.
Interval usual_signal(const catalog::Space& space);

Pipeline route(const catalog::Space& from, const catalog::Space& to, Interval signal,
               const catalog::Levels& levels = {});

}  // namespace hexcone::ops
