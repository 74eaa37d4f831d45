#pragma once

#include "base/files.hpp"
#include "base/text.hpp"
#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/pictures.hpp"
#include "viewer/desktop.hpp"

// The window is 1280x720, and its main area starts at x = 392. A picture of 600x400 is shown at its
// own size, from (536, 160) to (1136, 560).
namespace hexcone::tests {

inline const glm::ivec3 kCyan(0x00, 0xbc, 0xd4);
inline const glm::ivec3 kInverted = 255 - kCyan;
inline const glm::ivec3 kBackdrop(18);
inline const glm::ivec2 kBefore(700, 300);
inline const glm::ivec2 kAfter(1000, 300);

class Viewer : public testing::Test {
 protected:
  testing::AssertionResult shows(glm::ivec2 at, glm::ivec3 codes, int tolerance = 0) const {
    const auto look = [&] { return near(codes_at(desktop.screen(), at), codes, tolerance); };
    eventually([&] { return static_cast<bool>(look()); });
    return look();
  }

  std::string flat(const std::string& name, glm::ivec3 codes) const {
    return save_picture(folder / name, flat_picture({600, 400}, codes));
  }

  void open_cyan() {
    desktop.launch({flat("cyan.png", kCyan)});
    ASSERT_TRUE(shows(kAfter, kCyan));
  }

  void click(glm::ivec2 at) const {
    desktop.act(
        fmt::format("mousemove {} {} sleep 0.3 mousedown 1 sleep 0.3 mouseup 1", at.x, at.y));
  }

  void click(const std::string& control) const { click(desktop.find(control).at()); }

  void type_into(const std::string& slider, const std::string& text) const {
    click(slider);
    desktop.type(text + "\n");
  }

  // Of a control's middle. It is held until the filter is as wanted.
  void drag(const std::string& control, glm::ivec2 by,
            const testing::Matcher<std::string>& filter) {
    const glm::ivec2 from = desktop.find(control).at();
    desktop.act(fmt::format("mousemove {} {} sleep 0.5 mousedown 1", from.x, from.y));
    desktop.find(control + " held");
    desktop.act(fmt::format("mousemove {} {}", from.x + by.x, from.y + by.y));
    EXPECT_TRUE(eventually([&] { return filter.Matches(typed_filter()); })) << typed_filter();
    desktop.act("mouseup 1");
  }

  // The text in Adjust's first field.
  std::string typed_filter() const {
    const std::string names = desktop.names();
    const std::size_t start = names.find("filter: ") + 8;
    return start < 8 ? "" : names.substr(start, names.find('\t', start) - start);
  }

  void says(const testing::Matcher<std::string>& wanted) const {
    eventually([&] { return wanted.Matches(desktop.names()); });
    EXPECT_THAT(desktop.names(), wanted);
  }

  // What the key puts on the clipboard, once that is as wanted or else at the end of the wait.
  std::string copied(const std::string& key, const testing::Matcher<std::string>& wanted) const {
    std::string text;
    desktop.act("key " + key);
    int tries = 0;
    eventually([&] {
      text = desktop.run({"xclip", "-o", "-selection", "clipboard"}).out;
      // What it copies may lag the mouse by a frame.
      if (++tries % 20 == 0) desktop.act("key " + key);
      return wanted.Matches(text);
    });
    EXPECT_THAT(text, wanted);
    return text;
  }

  // A key that opens a field or a list, and then its text, with no pause between.
  void enter(const std::string& key, const std::string& text) const {
    desktop.act("key " + key);
    desktop.type(text + "\n");
  }

  void invert() const {
    enter("slash", "invert(1)");
    ASSERT_TRUE(shows(kAfter, kInverted));
  }

  ScratchFolder folder;
  Desktop desktop;
};

}  // namespace hexcone::tests
