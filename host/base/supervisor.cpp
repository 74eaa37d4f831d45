#include "base/supervisor.hpp"

#include "base/stopwatch.hpp"

namespace hexcone {

std::optional<Ending> supervise(platform::Child& child, double seconds, std::string& received,
                                const std::function<Heard()>& listen) {
  std::string exceeded;
  for (Stopwatch watch; exceeded.empty() && child.read(received);) {
    const Heard heard = listen();
    if (heard == Heard::Enough) return std::nullopt;
    if (heard == Heard::News) watch = Stopwatch();
    if (watch.seconds() >= seconds) exceeded = fmt::format("did not finish in {} seconds", seconds);
    if (child.resident_bytes() + received.size() > std::size_t{1} << 30)
      exceeded = "took over 1 GB of memory";
  }
  if (!exceeded.empty()) child.stop();
  return Ending{exceeded, child.wait()};
}

}  // namespace hexcone
