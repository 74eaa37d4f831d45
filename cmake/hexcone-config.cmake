include(${CMAKE_CURRENT_LIST_DIR}/hexcone-shaders.cmake)
set(hexcone_shaders_FOUND TRUE)

# Only the CPU library needs Highway, so the shaders can be had without it.
find_package(Threads QUIET)
find_package(hwy QUIET)
if(hwy_FOUND AND Threads_FOUND)
  include(${CMAKE_CURRENT_LIST_DIR}/hexcone-cpu.cmake)
  set(hexcone_cpu_FOUND TRUE)
elseif(NOT hexcone_FIND_QUIETLY)
  message(STATUS "hexcone::cpu is left out, since Highway (libhwy-dev) was not found.")
endif()

foreach(component IN LISTS hexcone_FIND_COMPONENTS)
  if(hexcone_FIND_REQUIRED_${component} AND NOT hexcone_${component}_FOUND)
    set(hexcone_FOUND FALSE)
    set(hexcone_NOT_FOUND_MESSAGE
      "There is no '${component}'. The components are shaders, and cpu, which needs libhwy-dev.")
  endif()
endforeach()
