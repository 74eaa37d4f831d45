#include "bench/amd_compiler.hpp"

#include "support/error.hpp"

#if HEXCONE_HAS_VULKAN

#include <vulkan/vulkan.h>

#include <vector>

#include "support/environment.hpp"

namespace hexcone::bench {
namespace {

[[noreturn]] void unavailable(std::string_view cause) {
  throw DriverError(
      "Mesa's AMD compiler is not available: {}. It needs no GPU, but a Mesa from 22 to 25; on "
      "Debian, install mesa-vulkan-drivers.",
      cause);
}

void require(VkResult result, std::string_view call) {
  if (result < VK_SUCCESS) unavailable(fmt::format("{} gave {}", call, static_cast<int>(result)));
}

template <typename Structure>
Structure blank(VkStructureType type) {
  Structure structure{};
  structure.sType = type;
  return structure;
}

VkPhysicalDevice find_null_device(VkInstance instance) {
  std::vector<VkPhysicalDevice> devices(64);
  auto count = static_cast<std::uint32_t>(devices.size());
  require(vkEnumeratePhysicalDevices(instance, &count, devices.data()), "listing devices");
  devices.resize(count);
  for (VkPhysicalDevice device : devices) {
    VkPhysicalDeviceProperties properties;
    vkGetPhysicalDeviceProperties(device, &properties);
    if (std::string_view(properties.deviceName).starts_with("Null hardware")) return device;
  }
  unavailable("RADV offers no compile-only device");
}

}  // namespace

struct AmdCompiler::Device {
  VkInstance instance = VK_NULL_HANDLE;
  VkDevice device = VK_NULL_HANDLE;
  VkDescriptorSetLayout bindings = VK_NULL_HANDLE;
  VkPipelineLayout layout = VK_NULL_HANDLE;
  VkShaderModule shader = VK_NULL_HANDLE;
  VkPipeline pipeline = VK_NULL_HANDLE;

  Device() = default;
  Device(const Device&) = delete;
  Device& operator=(const Device&) = delete;
  ~Device() {
    if (device) {
      drop_pipeline();
      vkDestroyPipelineLayout(device, layout, nullptr);
      vkDestroyDescriptorSetLayout(device, bindings, nullptr);
      vkDestroyDevice(device, nullptr);
    }
    if (instance) vkDestroyInstance(instance, nullptr);
  }

  MesaVersion open() {
    auto application = blank<VkApplicationInfo>(VK_STRUCTURE_TYPE_APPLICATION_INFO);
    application.apiVersion = VK_API_VERSION_1_2;
    auto instance_info = blank<VkInstanceCreateInfo>(VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO);
    instance_info.pApplicationInfo = &application;
    require(vkCreateInstance(&instance_info, nullptr, &instance), "starting Vulkan");

    const float priority = 1;
    auto queue = blank<VkDeviceQueueCreateInfo>(VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO);
    queue.queueCount = 1;
    queue.pQueuePriorities = &priority;
    auto feature = blank<VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR>(
        VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_EXECUTABLE_PROPERTIES_FEATURES_KHR);
    feature.pipelineExecutableInfo = VK_TRUE;
    const char* extension = VK_KHR_PIPELINE_EXECUTABLE_PROPERTIES_EXTENSION_NAME;
    auto info = blank<VkDeviceCreateInfo>(VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO);
    info.pNext = &feature;
    info.queueCreateInfoCount = 1;
    info.pQueueCreateInfos = &queue;
    info.enabledExtensionCount = 1;
    info.ppEnabledExtensionNames = &extension;
    VkPhysicalDevice chip = find_null_device(instance);
    require(vkCreateDevice(chip, &info, nullptr, &device), "opening it");
    VkPhysicalDeviceProperties properties;
    vkGetPhysicalDeviceProperties(chip, &properties);
    const std::uint32_t mesa = properties.driverVersion;
    return {VK_API_VERSION_MAJOR(mesa), VK_API_VERSION_MINOR(mesa), VK_API_VERSION_PATCH(mesa)};
  }

  void make_layout() {
    const VkDescriptorSetLayoutBinding buffer{0, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 1,
                                              VK_SHADER_STAGE_COMPUTE_BIT, nullptr};
    auto set =
        blank<VkDescriptorSetLayoutCreateInfo>(VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO);
    set.bindingCount = 1;
    set.pBindings = &buffer;
    require(vkCreateDescriptorSetLayout(device, &set, nullptr, &bindings), "making a binding");
    auto info = blank<VkPipelineLayoutCreateInfo>(VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO);
    info.setLayoutCount = 1;
    info.pSetLayouts = &bindings;
    require(vkCreatePipelineLayout(device, &info, nullptr, &layout), "making a layout");
  }

  void drop_pipeline() {
    vkDestroyPipeline(device, std::exchange(pipeline, VK_NULL_HANDLE), nullptr);
    vkDestroyShaderModule(device, std::exchange(shader, VK_NULL_HANDLE), nullptr);
  }

  void compile(const spirv::Module& module) {
    drop_pipeline();
    auto code = blank<VkShaderModuleCreateInfo>(VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO);
    code.codeSize = module.size() * sizeof(module[0]);
    code.pCode = module.data();
    require(vkCreateShaderModule(device, &code, nullptr, &shader), "loading a shader");
    auto info = blank<VkComputePipelineCreateInfo>(VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO);
    info.flags = VK_PIPELINE_CREATE_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR;
    info.stage.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO;
    info.stage.stage = VK_SHADER_STAGE_COMPUTE_BIT;
    info.stage.module = shader;
    info.stage.pName = "main";
    info.layout = layout;
    require(vkCreateComputePipelines(device, VK_NULL_HANDLE, 1, &info, nullptr, &pipeline),
            "compiling");
  }

  // Vulkan is asked three times: how many texts there are, how long, and then for the one.
  std::string listing() const {
    const auto ask = reinterpret_cast<PFN_vkGetPipelineExecutableInternalRepresentationsKHR>(
        vkGetDeviceProcAddr(device, "vkGetPipelineExecutableInternalRepresentationsKHR"));
    auto which = blank<VkPipelineExecutableInfoKHR>(VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_INFO_KHR);
    which.pipeline = pipeline;
    std::uint32_t count = 0;
    require(ask(device, &which, &count, nullptr), "counting listings");
    std::vector texts(count,
                      blank<VkPipelineExecutableInternalRepresentationKHR>(
                          VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_INTERNAL_REPRESENTATION_KHR));
    require(ask(device, &which, &count, texts.data()), "measuring listings");
    for (VkPipelineExecutableInternalRepresentationKHR& text : texts) {
      if (std::string_view(text.name) != "Assembly") continue;
      std::vector<char> characters(text.dataSize + 1);
      text.pData = characters.data();
      require(ask(device, &which, &count, texts.data()), "reading the assembly");
      return characters.data();
    }
    unavailable("it gave no assembly");
  }
};

AmdCompiler::AmdCompiler(const std::string& chip) : device_(std::make_shared<Device>()) {
  const ScopedVariable family("RADV_FORCE_FAMILY", chip);
  version_ = device_->open();
  device_->make_layout();
}

std::string AmdCompiler::assembly(const spirv::Module& module) const {
  device_->compile(module);
  return device_->listing();
}

}  // namespace hexcone::bench

#else

namespace hexcone::bench {

AmdCompiler::AmdCompiler(const std::string& /*chip*/) {
  throw DriverError(
      "counting needs Mesa's AMD compiler, which only Linux has. There, install libvulkan-dev and "
      "build again.");
}

std::string AmdCompiler::assembly(const spirv::Module& /*module*/) const {
  throw std::logic_error("no compiler can be made without Vulkan");
}

}  // namespace hexcone::bench

#endif
