// Compiles SPIR-V compute shaders with RADV, Mesa's driver for AMD. A shader's one resource is a
// storage buffer at binding 0.

#include <vulkan/vulkan.h>

#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "verify/bench/compilers/serve.hpp"

namespace {

void require(VkResult result, const std::string& step) {
  if (result < VK_SUCCESS) throw std::runtime_error(step + " gave " + std::to_string(result));
}

template <typename Structure>
Structure blank(VkStructureType type) {
  Structure structure{};
  structure.sType = type;
  return structure;
}

VkPhysicalDevice find_device(VkInstance instance, const std::string& gpu) {
  std::vector<VkPhysicalDevice> devices(64);
  auto count = static_cast<std::uint32_t>(devices.size());
  require(vkEnumeratePhysicalDevices(instance, &count, devices.data()), "listing devices");
  devices.resize(count);
  for (VkPhysicalDevice device : devices) {
    VkPhysicalDeviceProperties properties;
    vkGetPhysicalDeviceProperties(device, &properties);
    if (std::string_view(properties.deviceName).find(gpu) != std::string_view::npos) return device;
  }
  throw std::runtime_error("Vulkan has no device named " + gpu);
}

class Radv {
 public:
  explicit Radv(const std::string& gpu) {
    open(gpu);
    make_layout();
  }
  Radv(const Radv&) = delete;
  Radv& operator=(const Radv&) = delete;
  ~Radv() {
    drop_pipeline();
    vkDestroyPipelineLayout(device_, layout_, nullptr);
    vkDestroyDescriptorSetLayout(device_, bindings_, nullptr);
    vkDestroyDevice(device_, nullptr);
    vkDestroyInstance(instance_, nullptr);
  }

  std::string version() const {
    return std::to_string(VK_API_VERSION_MAJOR(mesa_)) + "." +
           std::to_string(VK_API_VERSION_MINOR(mesa_)) + "." +
           std::to_string(VK_API_VERSION_PATCH(mesa_));
  }

  std::string compile(const std::string& shader) {
    std::vector<std::uint32_t> words(shader.size() / sizeof(std::uint32_t));
    std::memcpy(words.data(), shader.data(), words.size() * sizeof(std::uint32_t));
    make_pipeline(words);
    return listing();
  }

 private:
  void open(const std::string& gpu) {
    auto application = blank<VkApplicationInfo>(VK_STRUCTURE_TYPE_APPLICATION_INFO);
    application.apiVersion = VK_API_VERSION_1_2;
    auto instance_info = blank<VkInstanceCreateInfo>(VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO);
    instance_info.pApplicationInfo = &application;
    require(vkCreateInstance(&instance_info, nullptr, &instance_), "starting Vulkan");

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
    VkPhysicalDevice chip = find_device(instance_, gpu);
    require(vkCreateDevice(chip, &info, nullptr, &device_), "opening it");
    VkPhysicalDeviceProperties properties;
    vkGetPhysicalDeviceProperties(chip, &properties);
    mesa_ = properties.driverVersion;
  }

  void make_layout() {
    const VkDescriptorSetLayoutBinding buffer{0, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 1,
                                              VK_SHADER_STAGE_COMPUTE_BIT, nullptr};
    auto set =
        blank<VkDescriptorSetLayoutCreateInfo>(VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO);
    set.bindingCount = 1;
    set.pBindings = &buffer;
    require(vkCreateDescriptorSetLayout(device_, &set, nullptr, &bindings_), "making a binding");
    auto info = blank<VkPipelineLayoutCreateInfo>(VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO);
    info.setLayoutCount = 1;
    info.pSetLayouts = &bindings_;
    require(vkCreatePipelineLayout(device_, &info, nullptr, &layout_), "making a layout");
  }

  void drop_pipeline() {
    vkDestroyPipeline(device_, std::exchange(pipeline_, VK_NULL_HANDLE), nullptr);
    vkDestroyShaderModule(device_, std::exchange(module_, VK_NULL_HANDLE), nullptr);
  }

  void make_pipeline(const std::vector<std::uint32_t>& words) {
    drop_pipeline();
    auto code = blank<VkShaderModuleCreateInfo>(VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO);
    code.codeSize = words.size() * sizeof(words[0]);
    code.pCode = words.data();
    require(vkCreateShaderModule(device_, &code, nullptr, &module_), "loading a shader");
    auto info = blank<VkComputePipelineCreateInfo>(VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO);
    info.flags = VK_PIPELINE_CREATE_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR;
    info.stage.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO;
    info.stage.stage = VK_SHADER_STAGE_COMPUTE_BIT;
    info.stage.module = module_;
    info.stage.pName = "main";
    info.layout = layout_;
    require(vkCreateComputePipelines(device_, VK_NULL_HANDLE, 1, &info, nullptr, &pipeline_),
            "compiling");
  }

  // Vulkan is asked three times: how many texts there are, how long, and then for the one.
  std::string listing() const {
    const auto ask = reinterpret_cast<PFN_vkGetPipelineExecutableInternalRepresentationsKHR>(
        vkGetDeviceProcAddr(device_, "vkGetPipelineExecutableInternalRepresentationsKHR"));
    auto which = blank<VkPipelineExecutableInfoKHR>(VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_INFO_KHR);
    which.pipeline = pipeline_;
    std::uint32_t count = 0;
    require(ask(device_, &which, &count, nullptr), "counting listings");
    std::vector texts(count,
                      blank<VkPipelineExecutableInternalRepresentationKHR>(
                          VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_INTERNAL_REPRESENTATION_KHR));
    require(ask(device_, &which, &count, texts.data()), "measuring listings");
    for (VkPipelineExecutableInternalRepresentationKHR& text : texts) {
      if (std::string_view(text.name) != "Assembly") continue;
      std::vector<char> characters(text.dataSize + 1);
      text.pData = characters.data();
      require(ask(device_, &which, &count, texts.data()), "reading the assembly");
      return characters.data();
    }
    throw std::runtime_error("it gave no assembly");
  }

  VkInstance instance_ = VK_NULL_HANDLE;
  VkDevice device_ = VK_NULL_HANDLE;
  VkDescriptorSetLayout bindings_ = VK_NULL_HANDLE;
  VkPipelineLayout layout_ = VK_NULL_HANDLE;
  VkShaderModule module_ = VK_NULL_HANDLE;
  VkPipeline pipeline_ = VK_NULL_HANDLE;
  std::uint32_t mesa_ = 0;
};

}  // namespace

int main(int argc, char** argv) { return hexcone::bench::serve<Radv>(argc, argv); }
