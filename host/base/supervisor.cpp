#include "base/supervisor.hpp"

#include "base/stopwatch.hpp"

namespace hexcone {

void restart_clock() {
  if (platform::own_job() && !platform::tell_parent({&kAlive, 1})) platform::answer_parent("");
}

std::optional<Ending> supervise(platform::Child& child, double seconds, std::string& received,
                                const std::function<Heard()>& listen, std::size_t gigabytes) {
  std::string exceeded;
  for (Stopwatch watch; exceeded.empty() && child.read(received);) {
    const Heard heard = listen();
    if (heard == Heard::Enough) return std::nullopt;
    if (heard == Heard::News) watch = Stopwatch();
    if (watch.seconds() >= seconds) exceeded = fmt::format("did not finish in {} seconds", seconds);
    if (child.resident_bytes() + received.size() > gigabytes << 30)
      exceeded = fmt::format("took over {} GB of memory", gigabytes);
  }
  if (!exceeded.empty()) child.stop();
  return Ending{exceeded, child.wait()};
}

}  // namespace hexcone
