#include <cstdint>
#include <cstdlib>

#include "fuzz/targets.hpp"

// libFuzzer's entry point. `./run fuzz` names the parser.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const parser = std::getenv("HEXCONE_PARSER");
  hexcone::tests::parser_takes(parser ? parser : "subset",
                               {reinterpret_cast<const char*>(data), size});
  return 0;
}
