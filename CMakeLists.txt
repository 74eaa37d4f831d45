cmake_minimum_required(VERSION 3.25)
project(hexcone VERSION 0.1.0 LANGUAGES C CXX)

option(HEXCONE_TESTS "Build the tests" ON)
option(HEXCONE_WERROR "Treat compiler warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(cmake/Targets.cmake)
include(cmake/Dependencies.cmake)

add_subdirectory(host)

if(HEXCONE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
