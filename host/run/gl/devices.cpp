#include "run/gl/devices.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#if HEXCONE_HAS_VULKAN
#include <vulkan/vulkan.h>
#endif

#include <algorithm>
#include <array>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "base/error.hpp"
#include "base/platform/program.hpp"
#include "base/text.hpp"
#include "run/gl/egl_context.hpp"
#include "run/gl/glfw_context.hpp"

namespace hexcone::gl {
namespace {

constexpr std::array<std::string_view, 3> kSoftware{"llvmpipe", "zink", "softpipe"};
constexpr std::string_view kWindow = "window";

struct Choice {
  std::string name;
  Opener open;  // once one has worked
};

Choice& choice() {
  static Choice it;
  return it;
}

std::function<void(const std::string&)>& listener() {
  static std::function<void(const std::string&)> tell = [](const std::string& /*note*/) {};
  return tell;
}

bool is_software(std::string_view name) { return std::ranges::count(kSoftware, name) != 0; }

// Mesa's own switch, which it does not apply to a device that is asked for by name.
bool wants_software() {
  const char* value = std::getenv("LIBGL_ALWAYS_SOFTWARE");
  return value != nullptr && (std::string_view(value) == "1" || lower_case(value) == "true");
}

// Where Vulkan does not start, the zink of Mesa 25.0 waits for ever.
void require_vulkan() {
#if HEXCONE_HAS_VULKAN
  VkInstanceCreateInfo info{};
  info.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO;
  VkInstance instance = VK_NULL_HANDLE;
  if (vkCreateInstance(&info, nullptr, &instance) != VK_SUCCESS) {
    throw DriverError(
        "cannot use zink: Vulkan has no driver. On Debian, install mesa-vulkan-drivers.");
  }
  vkDestroyInstance(instance, nullptr);
#endif
}

std::array<Api, 2> both_apis(Api first) {
  return {first, first == Api::Es ? Api::Desktop : Api::Es};
}

constexpr std::string_view kNvidiaCure =
    "In a container, NVIDIA needs `graphics` in NVIDIA_DRIVER_CAPABILITIES, and its EGL vendor "
    "file, /usr/share/glvnd/egl_vendor.d/10_nvidia.json";

std::string likely_cure(const EglGpu& gpu) {
  if (gpu.file.empty() || std::fstream(gpu.file))
    return fmt::format("Check that its EGL driver is installed, and has OpenGL 3.3 or ES 3.0. {}",
                       kNvidiaCure);
  return fmt::format(
      "You cannot open {}: join the group that owns it, or pass it into the container", gpu.file);
}

// Gives the GPU's opener if it has either API, and otherwise throws why not.
Opener working_gpu(const EglGpu& gpu, Api first_api) {
  std::string cause;
  for (const Api api : both_apis(first_api)) {
    try {
      gpu.open(api);
      return gpu.open;
    } catch (const DriverError& error) {
      if (cause.empty()) cause = error.what();
    }
  }
  throw DriverError("{}. {}.", cause, likely_cure(gpu));
}

// Null if none works.
Opener first_working_gpu(Api first_api) {
  const std::vector<EglGpu> gpus = egl_gpus();
  std::error_code ignored;
  if (gpus.empty() && std::filesystem::exists("/dev/nvidiactl", ignored))
    listener()(
        fmt::format("an NVIDIA GPU is there, but EGL does not list it. Install its EGL driver. {}.",
                    kNvidiaCure));
  for (std::size_t i = 0; i < gpus.size(); ++i) {
    try {
      return working_gpu(gpus[i], first_api);
    } catch (const DriverError& error) {
      listener()(fmt::format("gpu{} is there, but is not used: {}", i, error.what()));
    }
  }
  return nullptr;
}

std::vector<Opener> other_candidates(const std::string& name) {
  if (name == "zink") require_vulkan();
  const Opener window = [](Api api) { return std::make_unique<GlfwContext>(api); };
  if (name == kWindow) return {window};
  // Newer Mesa warns if its software device is named while it is told to use software.
  if (wants_software() && std::getenv("EGL_LOG_LEVEL") == nullptr)
    platform::set_variable("EGL_LOG_LEVEL", "fatal");
  std::vector<Opener> all = wants_software() ? egl_software() : std::vector<Opener>();
  for (const Opener& open : egl_defaults()) all.push_back(open);
  if (!name.empty()) return all;
  if (!wants_software()) {
    for (const Opener& open : egl_software()) all.push_back(open);
  }
  all.push_back(window);
  return all;
}

// The first that has either API, and is the one that was asked for.
Opener first_that_works(const std::string& name, Api first_api) {
  if (name.starts_with("gpu")) {
    try {
      return working_gpu(egl_gpus().at(std::stoul(name.substr(3))), first_api);
    } catch (const DriverError& error) {
      throw DriverError("cannot use {}: {}", name, error.what());
    }
  }
  if (name.empty() && !wants_software()) {
    if (Opener gpu = first_working_gpu(first_api)) return gpu;
  }
  std::vector<std::string> failures;
  for (const Opener& open : other_candidates(name)) {
    for (const Api api : both_apis(first_api)) {
      try {
        const Device device = open(api)->device();
        if (!is_software(name) || (device.is_software && device.renderer.starts_with(name)))
          return open;
        throw DriverError("{} was given in its place", device.renderer);
      } catch (const DriverError& error) {
        if (std::ranges::count(failures, error.what()) == 0) failures.emplace_back(error.what());
      }
    }
  }
  if (failures.empty()) failures.emplace_back("this build has no EGL");
  if (!name.empty()) {
    throw DriverError("cannot use {}: {}. `hexcone devices` shows those that work.", name,
                      fmt::join(failures, "; "));
  }
  throw DriverError(
      "no usable OpenGL 3.3 or OpenGL ES 3.0 ({}). Install your GPU's driver, or Mesa's software "
      "renderer: on Debian, libegl-mesa0 and libgl1-mesa-dri.",
      fmt::join(failures, "; "));
}

}  // namespace

std::vector<std::string> device_names() {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < egl_gpus().size(); ++i) names.push_back(fmt::format("gpu{}", i));
  names.insert(names.end(), kSoftware.begin(), kSoftware.end());
  names.emplace_back(kWindow);
  return names;
}

void choose_device(const std::string& name) {
  const std::string wanted = lower_case(name);
  if (is_software(wanted)) {
    platform::set_variable("LIBGL_ALWAYS_SOFTWARE", "1");
    platform::set_variable("GALLIUM_DRIVER", wanted);
    // Under zink, Mesa's layer for choosing a GPU would complain that there is no desktop.
    platform::set_variable("NODEVICE_SELECT", "1");
  } else if (wanted.starts_with("gpu") && egl_gpus().empty()) {
    throw InputError("no GPU was found for '{}'. `hexcone devices` shows what there is.",
                     excerpt(name));
  } else if (wanted == "all") {
    throw InputError("only `verify` runs on all devices. Name one that `hexcone devices` shows.");
  } else if (!wanted.empty()) {
    index_of_name("device", name, device_names());
  }
  choice() = {wanted, nullptr};
}

void on_passing_over_a_gpu(std::function<void(const std::string& note)> tell) {
  listener() = std::move(tell);
}

std::unique_ptr<Context> open_context(Api api) {
  Choice& chosen = choice();
  if (!chosen.open) chosen.open = first_that_works(chosen.name, api);
  try {
    return chosen.open(api);
  } catch (const DriverError& error) {
    throw DriverError("the device has no usable {}: {}", name_of(api), error.what());
  }
}

std::string chosen_renderer() {
  return choice().name.empty() ? "" : open_context(Api::Desktop)->device().renderer;
}

}  // namespace hexcone::gl
