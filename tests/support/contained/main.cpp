#include <chrono>
#include <cstdlib>
#include <thread>

#include "platform/program.hpp"
#include "support/contained.hpp"

// Has a child do each job that is named, and prints what came of it.
namespace {

std::string do_job(const std::string& job) {
  if (job == "crash") std::abort();
  if (job == "exit") std::_Exit(0);
  if (job == "throw") throw hexcone::DriverError("gone");
  if (job == "hang") {
    fmt::print("{}\n", hexcone::platform::process_id());
    std::fflush(stdout);
    std::this_thread::sleep_for(std::chrono::hours(1));
  }
  return job == "long" ? std::string(200000, 'x') : job;
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments = hexcone::platform::start_program(argc, argv);
  for (std::size_t i = 1; i < arguments.size(); ++i) {
    try {
      fmt::print("{}\n", hexcone::run_contained(std::stod(arguments[0]), do_job, arguments[i]));
    } catch (const hexcone::DriverError& error) {
      fmt::print("driver: {}\n", error.what());
    } catch (const hexcone::Aborted& error) {
      fmt::print("aborted: {}\n", error.what());
    }
  }
  return 0;
} catch (const std::exception&) {
  return 2;
}
