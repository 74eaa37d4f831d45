#pragma once

#include <array>
#include <string>

#include "viewer/file_browser.hpp"
#include "viewer/session.hpp"

// The parts of the sidebar and of the main area that are the same in every view.
namespace hexcone::viewer {

inline constexpr std::array<std::string_view, 6> kViewNames{"Adjust",   "Channels", "Error",
                                                            "Anaglyph", "Code",     "Gradients"};

// Returns whether another view was chosen.
bool view_tabs(std::size_t& chosen);

struct FileRequest {
  std::string open;  // a path, if one was entered or chosen
  bool save = false;
};

FileRequest file_controls(std::string& typed_path, FileBrowser& browser);

// The session's message, over the top of the main area until it is dismissed.
void message_banner(Session& session);

void key_help(bool& is_shown, const std::string& renderer);

}  // namespace hexcone::viewer
