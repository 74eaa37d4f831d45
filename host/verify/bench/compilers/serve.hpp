#pragma once

#include <sys/prctl.h>
#include <sys/resource.h>

#include <csignal>
#include <cstdio>
#include <exception>
#include <iostream>
#include <string>

#include "verify/bench/compilers/protocol.hpp"

namespace hexcone::bench {

inline void reply(const std::string& text) {
  // A compiler may print its listing on either stream.
  std::fflush(stderr);
  std::cout << text << kEndOfReply << std::flush;
}

// The main() of a compiler's program. A Compiler is made from a part of its GPU's name, and has
// `version()` and `compile(shader)`.
template <typename Compiler>
int serve(int argc, char** argv) try {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const rlimit no_core_file{};
  setrlimit(RLIMIT_CORE, &no_core_file);

  Compiler compiler(argc == 2 ? argv[1] : "");
  reply("\n" + compiler.version());
  for (std::size_t size = 0; (std::cin >> size).ignore();) {
    std::string shader(size, '\0');
    std::cin.read(shader.data(), static_cast<std::streamsize>(size));
    reply(compiler.compile(shader));
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}

}  // namespace hexcone::bench
