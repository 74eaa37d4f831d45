hexcone_module(run SOURCES */*.cpp
  PUBLIC hexcone_library hexcone_glad
  PRIVATE glfw SPIRV-Headers::SPIRV-Headers Threads::Threads)
hexcone_embed(hexcone_run kernel_shaders kernel/shaders/*)

if(HEXCONE_WANTS_MESA)
  hexcone_optional(hexcone_run EGL LIBRARIES PkgConfig::egl
    WITHOUT "Drawing without a display" INSTALL libegl-dev)
  hexcone_optional(hexcone_run VULKAN LIBRARIES Vulkan::Vulkan
    WITHOUT "The check that zink can start" INSTALL libvulkan-dev)
endif()
hexcone_optional(hexcone_run GLSLANG
  LIBRARIES glslang::glslang glslang::SPIRV glslang::glslang-default-resource-limits
  WITHOUT "HLSL, `lint`, `check`, `cost` and --arithmetic" INSTALL "glslang-dev, glslang-tools and spirv-tools")
hexcone_optional(hexcone_run SPIRV_CROSS LIBRARIES spirv-cross-glsl spirv-cross-core
  WITHOUT "HLSL and `check` on a device" INSTALL "spirv-cross and libspirv-cross-c-shared-dev")
# That check needs the run-time type information that glslang is built without.
if(HEXCONE_SANITIZED)
  target_compile_options(hexcone_run PRIVATE -fno-sanitize=vptr)
endif()

target_compile_definitions(hexcone_run PRIVATE SPV_ENABLE_UTILITY_CODE)
# The models round by hand, so the compiler must not fuse. Without traps it can vectorise them.
if(NOT MSVC)
  target_compile_options(hexcone_run PRIVATE -ffp-contract=off)
  set_source_files_properties(arithmetic/operations.cpp PROPERTIES
    COMPILE_OPTIONS "-O3;-fno-trapping-math;-fno-math-errno")
endif()
