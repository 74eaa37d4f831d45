#pragma once

#include <string>

namespace hexcone::bench {

// Times `hexcone apply` and libvips on a 24-megapixel JPEG, as whole processes. Gives a table.
std::string race_processes(const std::string& program);

}  // namespace hexcone::bench
