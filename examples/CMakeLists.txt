cmake_minimum_required(VERSION 3.22)
project(hexcone_examples C CXX)

# Your own project would fetch or find hexcone here: see docs/installing.md.
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(.. hexcone)
  include(../cmake/Glad.cmake)
endif()
find_package(glfw3 3.3 REQUIRED)
find_package(glm REQUIRED)

add_executable(example-opengl opengl/main.cpp)
target_link_libraries(example-opengl PRIVATE glfw glm::glm hexcone_glad)
target_compile_features(example-opengl PRIVATE cxx_std_17)
target_compile_definitions(example-opengl PRIVATE HSV_GLSL="${hexcone_SOURCE_DIR}/shaders/glsl/hsv.glsl")

add_executable(example-cpu cpu/main.cpp)
target_link_libraries(example-cpu PRIVATE hexcone::cpu)
