#include "verify/bench/architectures.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"

namespace hexcone::bench {
namespace {

// In the order of Vendor.
constexpr std::array<std::string_view, 4> kVendorNames{"amd", "nvidia", "mali", "adreno"};

// So that "Adreno 660" and "adreno660" are the same.
std::string letters_of(std::string_view name) {
  std::string letters = lower_case(name);
  std::erase_if(letters, [](char it) { return it == ' ' || it == '-' || it == '_'; });
  return letters;
}

bool answers_to(const Architecture& architecture, std::string_view name) {
  const std::string letters = letters_of(name);
  return letters == "all" || letters == letters_of(architecture.name) ||
         letters == kVendorNames.at(static_cast<std::size_t>(architecture.vendor));
}

// Up to Mesa 25, RADV has a device of its own that only compiles.
std::unique_ptr<Compiler> start_null_device(const std::string& radv, std::string_view chip) {
  return std::make_unique<Compiler>(
      platform::Launch{{radv, "Null hardware"}, {{"RADV_FORCE_FAMILY", std::string(chip)}}});
}

std::unique_ptr<Compiler> start_radv(const Architecture& architecture) {
  const std::string radv = find_in_libexec("radv").string();
  if (radv.empty()) {
    throw DriverError(
        "counting needs Mesa's compilers, which only Linux has, and libexec/hexcone/radv beside "
        "this program or its bin/. A build makes that file if libvulkan-dev is installed.");
  }
  std::string first_failure;
  try {
    // RADV aborts on a name that it does not know, so its version comes first.
    const bool wants_old_name =
        !architecture.chip_before_mesa_23_3.empty() &&
        start_null_device(radv, kArchitectures[0].chip)->version() < MesaVersion{23, 3, 0};
    return start_null_device(
        radv, wants_old_name ? architecture.chip_before_mesa_23_3 : architecture.chip);
  } catch (const DriverError& error) {
    first_failure = error.what();
  }
  try {
    return std::make_unique<Compiler>(
        platform::Launch{{radv, "RADV " + upper_case(architecture.chip)},
                         {{"LD_PRELOAD", "libamdgpu_noop_drm_shim.so"},
                          {"AMDGPU_GPU_ID", std::string(architecture.chip)}}});
  } catch (const DriverError& error) {
    throw DriverError(
        "Mesa's compiler for {} did not start. It needs no GPU. On Debian, install "
        "mesa-vulkan-drivers, and from Mesa 26 on, mesa-drm-shim.\n"
        "  Asked as Mesa 25 and older are, {}.\n  Asked as Mesa 26 is, {}.",
        architecture.name, first_failure, error.what());
  }
}

struct Driver {
  std::string name;
  std::string renderer;  // a part of its GL_RENDERER
  std::map<std::string, std::string> variables;
};

// Beside the chip, the variables ask for a listing as soon as a program is linked.
Driver driver_of(const Architecture& architecture) {
  const std::string chip(architecture.chip);
  if (architecture.vendor == Vendor::Nvidia) {
    return {"nouveau",
            "NV" + chip,
            {{"NOUVEAU_CHIPSET", chip}, {"MESA_LOADER_DRIVER_OVERRIDE", "nouveau"}}};
  }
  if (architecture.vendor == Vendor::Mali) {
    return {"panfrost",
            std::string(architecture.name),
            {{"PAN_GPU_ID", chip},
             {"PAN_MESA_DEBUG", "precompile"},
             {"BIFROST_MESA_DEBUG", "shaders"}}};
  }
  return {"freedreno",
          "FD" + chip,
          {{"FD_GPU_ID", chip}, {"FD_MESA_DEBUG", "shaderdb,serialc"}, {"IR3_SHADER_DEBUG", "fs"}}};
}

std::unique_ptr<Compiler> start_gles(const Architecture& architecture) try {
  const std::filesystem::path gles = find_in_libexec("gles");
  if (gles.empty()) throw DriverError("it is not installed");
  Driver driver = driver_of(architecture);
  // A shader from the cache would not be listed. qemu-user looks for the path in its own root.
  driver.variables.insert(
      {{"MESA_SHADER_CACHE_DISABLE", "true"},
       {"__EGL_VENDOR_LIBRARY_FILENAMES", "/usr/share/glvnd/egl_vendor.d/50_mesa.json"}});
  return std::make_unique<Compiler>(
      platform::Launch{.words = {"qemu-aarch64", "-L", (gles.parent_path() / "mesa").string(), "-E",
                                 "LD_PRELOAD=lib" + driver.name + "_noop_drm_shim.so",
                                 gles.string(), driver.renderer},
                       .variables = driver.variables,
                       // The user's own settings of Mesa would choose another driver.
                       .inherits_other_variables = false});
} catch (const DriverError& error) {
  throw DriverError(
      "Mesa's compiler for {0} did not start: {1}. In a checkout on Debian, `./run cost --gpu {0}` "
      "installs it under build/libexec/hexcone. If that folder is damaged, delete it first.",
      architecture.name, error.what());
}

}  // namespace

std::vector<Architecture> choose_architectures(const std::vector<std::string>& names) {
  std::vector<Architecture> chosen;
  for (const std::string& name : split(fmt::to_string(fmt::join(names, ",")), ",")) {
    const auto is_named = [&](const Architecture& it) { return answers_to(it, name); };
    if (std::ranges::none_of(kArchitectures, is_named)) {
      std::string known;
      for (const Architecture& it : kArchitectures) known.append(it.name).append(", ");
      throw InputError("there is no compiler for a GPU named '{}'. Choose from {}or all.",
                       excerpt(name), known);
    }
    for (const Architecture& it : kArchitectures) {
      if (is_named(it) && std::ranges::count(chosen, it.name, &Architecture::name) == 0)
        chosen.push_back(it);
    }
  }
  if (chosen.empty()) throw InputError("--gpu needs a name, such as Turing or all");
  return chosen;
}

std::unique_ptr<Compiler> start_compiler(const Architecture& architecture) {
  return architecture.vendor == Vendor::Amd ? start_radv(architecture) : start_gles(architecture);
}

}  // namespace hexcone::bench
