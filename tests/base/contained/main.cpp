#include <unistd.h>

#include <chrono>
#include <cstdlib>
#include <thread>

#include "base/contained.hpp"
#include "base/platform/program.hpp"
#include "base/text.hpp"
#include "base/workers.hpp"

// Has a child do each job that is named, and prints what came of it.
namespace {

std::string do_job(const std::string& job) {
  if (job == "crash") std::abort();
  if (job == "exit") std::_Exit(0);
  if (job == "throw") throw hexcone::DriverError("gone");
  for (int i = 0; job == "slow" && i < 30; ++i) {
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
    hexcone::restart_clock();
  }
  if (job == "hang") {
    fmt::print("{}\n", getpid());
    std::fflush(stdout);
    std::this_thread::sleep_for(std::chrono::hours(1));
  }
  return job == "long" ? std::string(200000, 'x') : job;
}

// Each item is a list of jobs, which are its steps. One that starts with '!' comes before them.
void run_batch(double seconds, const std::vector<std::string>& items) {
  std::vector<std::string> answers(items.size());
  const auto work = [&](std::size_t item, hexcone::Steps& steps) {
    std::string answer;
    for (const std::string& job : hexcone::split(items[item], ",")) {
      try {
        if (job[0] != '!') steps.start();
        answer += do_job(job.substr(job[0] == '!' ? 1 : 0)) + "/";
      } catch (const hexcone::Aborted& error) {
        answer += error.what() + std::string("/");
      }
    }
    return answer;
  };
  hexcone::run_in_workers(
      {items.size(), seconds, work,
       [&](std::size_t item, const std::string& it) { answers[item] = it; },
       [&](std::size_t item, const std::string& it) { answers[item] = "lost: " + it; }});
  for (const std::string& answer : answers) fmt::print("{}\n", answer);
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments = hexcone::platform::start_program(argc, argv);
  if (arguments[1] == "batch") {
    run_batch(std::stod(arguments[0]), {arguments.begin() + 2, arguments.end()});
    return 0;
  }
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
