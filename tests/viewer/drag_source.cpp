#include "viewer/drag_source.hpp"

#include <memory>
#include <stdexcept>

#include "viewer/desktop.hpp"

// Last, since its macros are ordinary words.
#include <X11/Xlib.h>

namespace hexcone::tests {

void drop_on(const std::string& display_name, unsigned long target, const std::string& uris) {
  const std::unique_ptr<Display, int (*)(Display*)> connection(XOpenDisplay(display_name.c_str()),
                                                               XCloseDisplay);
  Display* display = connection.get();
  if (display == nullptr) throw std::runtime_error("cannot open " + display_name);
  const auto atom = [&](const char* name) { return XInternAtom(display, name, 0); };
  const Window source =
      XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
  const auto send = [&](const char* message, long second, Atom third, Atom fifth) {
    XEvent event{};
    event.xclient = {.type = ClientMessage,
                     .serial = 0,
                     .send_event = 0,
                     .display = display,
                     .window = target,
                     .message_type = atom(message),
                     .format = 32,
                     .data = {.l = {static_cast<long>(source), second, static_cast<long>(third), 0,
                                    static_cast<long>(fifth)}}};
    XSendEvent(display, target, 0, NoEventMask, &event);
  };
  const auto wait_for = [&](int type) {
    XEvent event{};
    if (!eventually([&] { return XCheckTypedEvent(display, type, &event) != 0; }))
      throw std::runtime_error("the window did not take the drop");
    return event;
  };

  constexpr long kVersion = 5L << 24;
  XSetSelectionOwner(display, atom("XdndSelection"), source, CurrentTime);
  send("XdndEnter", kVersion, atom("text/uri-list"), 0);
  send("XdndPosition", 0, 0, atom("XdndActionCopy"));
  wait_for(ClientMessage);  // XdndStatus
  send("XdndDrop", 0, CurrentTime, 0);
  const XSelectionRequestEvent asked = wait_for(SelectionRequest).xselectionrequest;
  XChangeProperty(display, asked.requestor, asked.property, asked.target, 8, PropModeReplace,
                  reinterpret_cast<const unsigned char*>(uris.data()),
                  static_cast<int>(uris.size()));
  XEvent answer{};
  answer.xselection = {
      SelectionNotify, 0,         0, display, asked.requestor, asked.selection, asked.target,
      asked.property,  asked.time};
  XSendEvent(display, asked.requestor, 0, NoEventMask, &answer);
  wait_for(ClientMessage);  // XdndFinished
}

}  // namespace hexcone::tests
