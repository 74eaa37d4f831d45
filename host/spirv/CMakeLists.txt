hexcone_module(spirv SOURCES compile.cpp cross.cpp PUBLIC hexcone_support)
hexcone_optional(hexcone_spirv GLSLANG
  glslang::glslang glslang::SPIRV glslang::glslang-default-resource-limits)
hexcone_optional(hexcone_spirv SPIRV_CROSS spirv-cross-glsl spirv-cross-core)
# That check needs the run-time type information that glslang is built without.
if(HEXCONE_SANITIZED)
  target_compile_options(hexcone_spirv PRIVATE -fno-sanitize=vptr)
endif()
