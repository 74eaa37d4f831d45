#include "gl/devices.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "gl/egl_context.hpp"
#include "platform/program.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::gl {
namespace {

constexpr std::array<std::string_view, 3> kSoftware{"llvmpipe", "zink", "softpipe"};

std::string& chosen() {
  static std::string name;
  return name;
}

bool is_software(std::string_view name) { return std::ranges::count(kSoftware, name) != 0; }

}  // namespace

std::vector<std::string> device_names() {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < egl_gpu_count(); ++i) names.push_back(fmt::format("gpu{}", i));
  names.insert(names.end(), kSoftware.begin(), kSoftware.end());
  return names;
}

void choose_device(const std::string& name) {
  const std::string wanted = lower_case(name);
  if (is_software(wanted)) {
    platform::set_variable("LIBGL_ALWAYS_SOFTWARE", "1");
    platform::set_variable("GALLIUM_DRIVER", wanted);
  } else if (wanted.starts_with("gpu") && egl_gpu_count() == 0) {
    throw InputError("no GPU was found for '{}'. `hexcone devices` shows what there is.",
                     excerpt(name));
  } else if (!wanted.empty()) {
    index_of_name("device", name, device_names());
  }
  chosen() = wanted;
}

std::unique_ptr<Context> open_chosen_device(Api api) try {
  const std::string& name = chosen();
  if (name.empty()) return nullptr;
  if (!is_software(name)) return open_egl_context(api, std::stoul(name.substr(3)));
  std::unique_ptr<Context> context = open_egl_context(api);
  if (!context->device().renderer.starts_with(name)) {
    throw DriverError("Mesa gave {} in its place", context->device().renderer);
  }
  return context;
} catch (const DriverError& error) {
  throw DriverError("cannot use {}: {}. `hexcone devices` shows those that work.", chosen(),
                    error.what());
}

std::string chosen_renderer() {
  const std::unique_ptr<Context> context = open_chosen_device(Api::Desktop);
  return context ? context->device().renderer : "";
}

}  // namespace hexcone::gl
