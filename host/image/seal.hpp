#pragma once

#include <cstdint>

#include "base/outputs.hpp"

// A picture that a command writes ends in a seal: "hexcone", the command, and the CRC-32 of all the
// bytes before. Editors keep tags and comments, but any later change breaks a checksum.
namespace hexcone::image {

// Empty unless the file is just as a command wrote it.
std::string sealing_command(std::string_view file);

OutputKind sealed_by(const std::string& command);

// Where an encoder's bytes go.
class PictureSink {
 public:
  // With no command, there is no seal.
  PictureSink(const Sink& sink, std::string command) : sink_(sink), command_(std::move(command)) {}

  void operator()(std::string_view bytes);

  // Of the seal that is still to be written, or else 0.
  std::size_t seal_size() const;
  // A format with a place for it calls this there. For the others it follows the file. Gives it.
  std::string write_seal();

 private:
  const Sink& sink_;
  std::string command_;
  std::uint32_t checksum_ = 0;
};

// The name of its chunk in PNG, where that makes it private and not to be copied, and in WebP.
inline constexpr const char* kSealChunk = "hxCN";

// Of a file that the seal only follows.
std::string_view without_seal(std::string_view file);

std::uint32_t crc32_of(std::string_view bytes, std::uint32_t of_those_before = 0);

}  // namespace hexcone::image
