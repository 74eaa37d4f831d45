cmake_minimum_required(VERSION 3.22)
project(hexcone VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Branch-free colour conversion for shaders")

# Inside another project there are only hexcone::cpu and hexcone::shaders.
option(HEXCONE_PROGRAM "Build the hexcone program, which needs GL" ${PROJECT_IS_TOP_LEVEL})
option(HEXCONE_TESTS "Build the program's tests, and the maintainers' tools. They need Linux" ${PROJECT_IS_TOP_LEVEL})
option(HEXCONE_INSTALL "Make install rules" ${PROJECT_IS_TOP_LEVEL})
option(HEXCONE_WERROR "Treat compiler warnings as errors" OFF)
option(HEXCONE_COMPLETE "Treat a missing optional library as an error" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(GNUInstallDirs)
include(cmake/Targets.cmake)
include(cmake/Shaders.cmake)

find_package(Threads REQUIRED)
find_package(hwy QUIET)
if(hwy_FOUND OR TARGET hwy::hwy)
  add_subdirectory(host/cpu)
elseif(PROJECT_IS_TOP_LEVEL)
  message(FATAL_ERROR "Highway was not found. Install libhwy-dev.")
else()
  message(STATUS "hexcone::cpu is left out, since Highway (libhwy-dev) was not found.")
endif()

if(HEXCONE_PROGRAM)
  enable_language(C)
  include(cmake/Dependencies.cmake)
  add_subdirectory(host)
  if(HEXCONE_TESTS)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()

if(HEXCONE_INSTALL)
  include(cmake/Install.cmake)
endif()
if(HEXCONE_INSTALL AND PROJECT_IS_TOP_LEVEL)
  include(cmake/Packages.cmake)
endif()

hexcone_tell_what_is_lacking()
