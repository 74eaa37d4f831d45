# What all of the project's own targets have in common.

function(hexcone_warnings target)
  if(MSVC)
    # /EHsc-: errors are thrown through libpng and libjpeg, and by default C is taken never to throw.
    target_compile_options(${target} PRIVATE /utf-8 /bigobj /permissive- /Zc:__cplusplus /EHsc-)
  elseif(HEXCONE_WERROR)
    # They add an eighth to the build's time, so a user's build goes without.
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wshadow -Werror)
  endif()
  if(WIN32)
    target_compile_definitions(${target} PRIVATE NOMINMAX _CRT_SECURE_NO_WARNINGS)
  endif()
  # GCC 12 sees an impossible overlap in `"text" + std::string` (its bug 105329).
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
endfunction()

# In a Release build, -O3 would take twice as long to compile as -O1, and few loops would gain.
function(hexcone_optimise target level)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O${level}>)
  endif()
  # At -O1, GCC would leave a call for each of glm's operations.
  if(level EQUAL 1 AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    target_compile_options(${target} PRIVATE "$<$<CONFIG:Release>:-finline-small-functions;-findirect-inlining>")
  endif()
endfunction()

# hexcone_module(NAME SOURCES pattern... [PUBLIC ...] [PRIVATE ...]): the library of one folder of host/.
function(hexcone_module name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;PUBLIC;PRIVATE")
  file(GLOB sources CONFIGURE_DEPENDS ${arg_SOURCES})
  add_library(hexcone_${name} STATIC ${sources})
  target_include_directories(hexcone_${name} PUBLIC ${PROJECT_SOURCE_DIR}/host)
  target_link_libraries(hexcone_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
  hexcone_warnings(hexcone_${name})
  hexcone_optimise(hexcone_${name} 1)
endfunction()

# hexcone_program(NAME SOURCES pattern... PRIVATE ...): a program of host/.
function(hexcone_program name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;PRIVATE")
  file(GLOB sources CONFIGURE_DEPENDS ${arg_SOURCES})
  add_executable(${name} ${sources})
  target_link_libraries(${name} PRIVATE ${arg_PRIVATE})
  hexcone_warnings(${name})
  # The linker keeps this unit's copy of a template, which at -O0 would slow the libraries down.
  hexcone_optimise(${name} 1)
endfunction()

# Compiles the files that match PATTERN into TARGET, as `hexcone::embedded::FUNCTION()`.
function(hexcone_embed target function pattern)
  file(GLOB files CONFIGURE_DEPENDS ${pattern})
  set(output ${CMAKE_CURRENT_BINARY_DIR}/embedded_${function}.cpp)
  set(script ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DFUNCTION=${function} "-DFILES=${files}" -DOUTPUT=${output} -P ${script}
    DEPENDS ${files} ${script}
    VERBATIM)
  target_sources(${target} PRIVATE ${output})
  # So an edit of a shader compiles only this. The fuzzer also takes it alone from a library.
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

function(hexcone_lacks part packages)
  set_property(GLOBAL APPEND_STRING PROPERTY hexcone_lacks "\n  ${part}: install ${packages}")
endfunction()

# hexcone_optional(TARGET FEATURE LIBRARIES ... [SOURCES ...] WITHOUT text INSTALL packages)
# If all the libraries were found, links them and adds the sources. Sets HEXCONE_HAS_<FEATURE> to 1 or 0.
function(hexcone_optional target feature)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "WITHOUT;INSTALL" "LIBRARIES;SOURCES")
  foreach(library IN LISTS arg_LIBRARIES)
    if(NOT TARGET ${library})
      hexcone_lacks("${arg_WITHOUT}" "${arg_INSTALL}")
      target_compile_definitions(${target} PRIVATE HEXCONE_HAS_${feature}=0)
      return()
    endif()
  endforeach()
  target_link_libraries(${target} PRIVATE ${arg_LIBRARIES})
  target_sources(${target} PRIVATE ${arg_SOURCES})
  target_compile_definitions(${target} PRIVATE HEXCONE_HAS_${feature}=1)
endfunction()

function(hexcone_tell_what_is_lacking)
  get_property(lacks GLOBAL PROPERTY hexcone_lacks)
  set(severity WARNING)
  if(HEXCONE_COMPLETE)
    set(severity FATAL_ERROR)
  endif()
  if(lacks)
    message(${severity} "This build of hexcone lacks some parts. The packages named are Debian's.${lacks}")
  endif()
endfunction()
