#include "viewer/desktop.hpp"

#include <gtest/gtest.h>

#include <sstream>
#include <stdexcept>
#include <thread>

#include "base/files.hpp"
#include "base/stopwatch.hpp"
#include "base/text.hpp"
#include "helpers/pictures.hpp"
#include "viewer/drag_source.hpp"

namespace hexcone::tests {
namespace {

const glm::ivec2 kScreen(1600, 900);
const glm::ivec2 kInTheSidebar(4, 4);

}  // namespace

bool eventually(const std::function<bool()>& holds) {
  for (const Stopwatch watch; watch.seconds() < (testing::Test::HasFailure() ? 2 : 30);) {
    if (holds()) return true;
    std::this_thread::sleep_for(std::chrono::milliseconds(60));
  }
  return false;
}

Desktop::Desktop()
    : server_({"Xvfb", "-displayfd", "1", "-screen", "0", "1600x900x24", "-fbdir", ".", "-noreset",
               "-nolisten", "tcp"}) {
  if (!eventually([&] { return server_.out_so_far().ends_with('\n'); }))
    throw std::runtime_error("Xvfb did not start");
  display_ = "DISPLAY=:" + std::string(trim(server_.out_so_far()));
}

Outcome Desktop::run(const Words& command) const {
  return tests::run(command, {display_, "LC_ALL=C.UTF-8"});
}

void Desktop::make_dense() const {
  run({"xprop", "-root", "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER",
       "Xft.dpi: 192"});
}

void Desktop::launch(const Words& arguments) {
  Words command{HEXCONE_PROGRAM, "view"};
  command.insert(command.end(), arguments.begin(), arguments.end());
  viewer_.emplace(command, Words{display_, "HEXCONE_VIEWER_CONTROLS=" + (folder_ / "names")});
  if (!eventually([&] {
        window_ = trim(run({"xdotool", "search", "--onlyvisible", "--name", "hexcone"}).out);
        return !window_.empty();
      })) {
    throw std::runtime_error("no window opened");
  }
  act("windowmove " + window_ + " 0 0 windowfocus --sync " + window_);
  // Until the first frame there is no control for a click to land on.
  if (!eventually([&] { return codes_at(screen(), kInTheSidebar) != glm::ivec3(0); }))
    throw std::runtime_error("the window stayed empty");
}

void Desktop::act(const std::string& commands) const {
  const Outcome outcome = run(split("xdotool " + commands, " "));
  if (outcome.status != 0) throw std::runtime_error(commands + ": " + outcome.err);
}

void Desktop::type(const std::string& text) const {
  const std::size_t end = text.find('\n');
  run({"xdotool", "type", "--delay", "5", "--", text.substr(0, end)});
  if (end == std::string::npos) return;
  act("key Return");
  type(text.substr(end + 1));
}

void Desktop::drop(const std::string& path) const {
  drop_on(display_.substr(display_.find(':')), std::stoul(window_), "file://" + path + "\r\n");
}

std::string Desktop::names() const {
  return std::filesystem::exists(folder_ / "names") ? read_file(folder_ / "names") : "";
}

Area Desktop::find(const std::string& name) const {
  Area area;
  const auto stands_still = [&] {
    const std::string lines = "\n" + names();
    const std::size_t at = lines.find("\n" + name + "\t");
    if (at == std::string::npos) return false;
    const Area before = area;
    std::istringstream(lines.substr(at + name.size() + 2)) >> area.corner.x >> area.corner.y >>
        area.end.x >> area.end.y;
    return area == before;
  };
  if (!eventually(stands_still)) throw std::runtime_error("no " + name + " among\n" + names());
  return area;
}

image::Image Desktop::screen() const {
  // An XWD file ends with its pixels, four bytes each: blue, green, red and one spare.
  const std::string file = read_file(server_.folder() / "Xvfb_screen0");
  image::Image picture(kScreen, {});
  const char* from = file.data() + file.size() - 4 * picture.pixel_count();
  std::uint8_t* to = picture.bytes().data();
  for (const char* end = file.data() + file.size(); from != end; from += 4) {
    for (int c = 2; c >= 0; --c) *to++ = static_cast<std::uint8_t>(from[c]);
  }
  return picture;
}

}  // namespace hexcone::tests
