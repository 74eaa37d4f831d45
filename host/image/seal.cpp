#include "image/seal.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <utility>

namespace hexcone::image {
namespace {

constexpr std::string_view kSealStart = "hexcone ";

std::string seal_text(std::string_view command, std::uint32_t checksum) {
  return fmt::format("{}{} {:08x}", kSealStart, command, checksum);
}

}  // namespace

std::uint32_t crc32_of(std::string_view bytes, std::uint32_t of_those_before) {
  // Given no bytes at all, zlib would start again.
  if (bytes.empty()) return of_those_before;
  return static_cast<std::uint32_t>(
      crc32_z(of_those_before, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

std::string sealing_command(std::string_view file) {
  // After it may come the end of its chunk, and PNG's last one.
  const std::string_view end = file.substr(file.size() - std::min<std::size_t>(file.size(), 48));
  const std::size_t start = end.rfind(kSealStart);
  if (start == std::string_view::npos) return "";
  const std::string_view words = end.substr(start + kSealStart.size());
  const std::string command(words.substr(0, words.find(' ')));
  const std::uint32_t checksum = crc32_of(file.substr(0, file.size() - end.size() + start));
  return end.substr(start).starts_with(seal_text(command, checksum)) ? command : "";
}

OutputKind sealed_by(const std::string& command) {
  return {fmt::format("a picture just as `hexcone {}` wrote it", command),
          [command](std::string_view file) { return sealing_command(file) == command; }};
}

std::string_view without_seal(std::string_view file) {
  return sealing_command(file).empty() ? file : file.substr(0, file.rfind(kSealStart));
}

void PictureSink::operator()(std::string_view bytes) {
  if (!command_.empty()) checksum_ = crc32_of(bytes, checksum_);
  if (!bytes.empty()) sink_(bytes);
}

std::size_t PictureSink::seal_size() const {
  return command_.empty() ? 0 : seal_text(command_, 0).size();
}

std::string PictureSink::write_seal() {
  std::string seal = command_.empty() ? "" : seal_text(std::exchange(command_, ""), checksum_);
  (*this)(seal);
  return seal;
}

}  // namespace hexcone::image
