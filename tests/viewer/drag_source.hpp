#pragma once

#include <string>

namespace hexcone::tests {

// Drops a text/uri-list on an X window by the XDND protocol, as a file manager does. Returns once
// the window has taken it, and throws if it does not.
void drop_on(const std::string& display_name, unsigned long target, const std::string& uris);

}  // namespace hexcone::tests
