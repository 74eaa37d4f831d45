hexcone_module(gl PUBLIC hexcone_base hexcone_glad glm::glm PRIVATE glfw)
if(HEXCONE_WANTS_MESA)
  hexcone_optional(hexcone_gl EGL LIBRARIES PkgConfig::egl
    WITHOUT "Drawing without a display" INSTALL libegl-dev)
  hexcone_optional(hexcone_gl VULKAN LIBRARIES Vulkan::Vulkan
    WITHOUT "The check that zink can start" INSTALL libvulkan-dev)
endif()

hexcone_module(spirv PUBLIC hexcone_base)
hexcone_optional(hexcone_spirv GLSLANG
  LIBRARIES glslang::glslang glslang::SPIRV glslang::glslang-default-resource-limits
  WITHOUT "HLSL, `lint`, `check`, `cost` and --arithmetic" INSTALL "glslang-dev, glslang-tools and spirv-tools")
hexcone_optional(hexcone_spirv SPIRV_CROSS LIBRARIES spirv-cross-glsl spirv-cross-core
  WITHOUT "HLSL and `check` on a device" INSTALL "spirv-cross and libspirv-cross-c-shared-dev")
# That check needs the run-time type information that glslang is built without.
if(HEXCONE_SANITIZED)
  target_compile_options(hexcone_spirv PRIVATE -fno-sanitize=vptr)
endif()

hexcone_module(arithmetic PUBLIC hexcone_spirv glm::glm PRIVATE SPIRV-Headers::SPIRV-Headers)
target_compile_definitions(hexcone_arithmetic PRIVATE SPV_ENABLE_UTILITY_CODE)
# The models round by hand, so the compiler must not fuse. Without traps it can vectorise them.
if(NOT MSVC)
  target_compile_options(hexcone_arithmetic PRIVATE -ffp-contract=off -fno-trapping-math -O3)
endif()

hexcone_module(kernel
  PUBLIC hexcone_arithmetic hexcone_gl hexcone_languages hexcone_spirv
  PRIVATE Threads::Threads)
hexcone_embed(hexcone_kernel kernel_shaders kernel/shaders/*)
