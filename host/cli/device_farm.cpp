#include "cli/device_farm.hpp"

#include <fmt/ranges.h>

#include "base/text.hpp"
#include "cli/terminal.hpp"
#include "run/gl/devices.hpp"

namespace hexcone::cli {
namespace {

constexpr double kSecondsToOpen = 30;
constexpr double kSecondsWithoutProgress = 600;
constexpr std::size_t kGigabytes = 16;

// The job is empty, or "open NAME" or "run NAME".
std::string do_job(const std::string& job, const std::vector<kernel::Variant>& variants,
                   const DeviceFarm::Run& run) {
  if (job.empty()) return fmt::to_string(fmt::join(gl::device_names(), " "));
  const std::string name = job.substr(job.find(' ') + 1);
  gl::choose_device(name);
  kernel::Gpu gpu;
  runnable(gpu, variants);
  if (job.starts_with("open")) return "";
  const auto progress = [&, bar = progress_bar()](double done, std::string_view step) {
    restart_clock();
    bar(done, fmt::format("{}: {}", name, step));
  };
  return packed(run(name, gpu, progress));
}

}  // namespace

DeviceFarm::DeviceFarm(const std::vector<std::string>& wanted,
                       const std::vector<kernel::Variant>& variants, const Run& run)
    : work_([=](const std::string& job) { return do_job(job, variants, run); }),
      names_(split(run_contained(kSecondsToOpen, work_), " ")),
      takes_all_(std::ranges::count(wanted, "all") != 0) {
  if (takes_all_) return;
  std::vector<std::string> chosen;
  for (const std::string& name : wanted) {
    const std::string& known = names_[index_of_name("device", name, names_)];
    if (std::ranges::count(chosen, known) == 0) chosen.push_back(known);
  }
  names_ = chosen;
}

std::vector<report::DeviceRun> DeviceFarm::run_each(
    const std::function<void(report::DeviceRun&)>& finish) const {
  std::vector<report::DeviceRun> runs;
  std::string causes;
  std::exception_ptr bad_input;
  for (const std::string& name : names_) {
    bool has_opened = false;
    try {
      run_contained(kSecondsToOpen, work_, "open " + name, kGigabytes);
      has_opened = true;
      runs.push_back(report::unpacked(
          run_contained(kSecondsWithoutProgress, work_, "run " + name, kGigabytes)));
    } catch (const Error& error) {
      const bool was_stopped = dynamic_cast<const Aborted*>(&error) != nullptr;
      if (!was_stopped && dynamic_cast<const InputError*>(&error) != nullptr)
        bad_input = std::current_exception();
      runs.push_back({.name = name,
                      .error = (was_stopped ? "it " : "") + std::string(error.what()),
                      .is_fault = has_opened || !takes_all_});
      causes += fmt::format("\n{}: {}", name, runs.back().error);
    }
    finish(runs.back());
  }
  if (std::ranges::count(runs, "", &report::DeviceRun::error) != 0) return runs;
  if (bad_input) std::rethrow_exception(bad_input);
  throw DriverError("no device could run it.{}", causes);
}

}  // namespace hexcone::cli
