# CPack runs this on the files of each package. Into the .tar.gz it puts the libraries that the
# programs load, so that they run on any distribution.
cmake_policy(VERSION 3.22)
if(NOT CPACK_GENERATOR STREQUAL TGZ)
  return()
endif()

set(top ${CPACK_TEMPORARY_INSTALL_DIRECTORY})
file(GLOB programs ${top}/bin/* ${top}/libexec/hexcone/*)
# Every distribution has the C and C++ runtimes, and its drivers need its own.
file(GET_RUNTIME_DEPENDENCIES EXECUTABLES ${programs} RESOLVED_DEPENDENCIES_VAR libraries
  PRE_EXCLUDE_REGEXES "^ld-linux" "^lib(c|m|dl|rt|pthread|gcc_s|stdc\\+\\+)\\.so")

# A driver loads these too, and may need newer ones. So ours are spares, for a system that has none.
set(shared_with_drivers "^lib(EGL|GLdispatch|vulkan|X11|xcb|Xau|Xdmcp|bsd|md|z|zstd|lzma)\\.so")
set(system_folders /usr/lib/${CPACK_HEXCONE_ARCHITECTURE}:/usr/lib64:/usr/lib)

function(set_search_path file)
  cmake_path(GET file PARENT_PATH folder)
  file(RELATIVE_PATH own ${folder} ${top}/lib/hexcone)
  execute_process(COMMAND_ERROR_IS_FATAL ANY
    COMMAND patchelf --set-rpath "$ORIGIN/${own}:${system_folders}:$ORIGIN/${own}/spare" ${file})
endfunction()

file(MAKE_DIRECTORY ${top}/lib/hexcone/spare ${top}/share/doc/hexcone/licences)
set(sources "")
foreach(library IN LISTS libraries)
  cmake_path(GET library FILENAME name)
  set(copy ${top}/lib/hexcone/${name})
  if(name MATCHES ${shared_with_drivers})
    set(copy ${top}/lib/hexcone/spare/${name})
  endif()
  file(REAL_PATH ${library} original)
  file(COPY_FILE ${original} ${copy})
  set_search_path(${copy})

  cmake_path(GET original FILENAME original_name)
  execute_process(COMMAND dpkg-query --search */${CPACK_HEXCONE_ARCHITECTURE}/${original_name}
    OUTPUT_VARIABLE owner COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCH "^[^:]+" package ${owner})
  file(COPY_FILE /usr/share/doc/${package}/copyright ${top}/share/doc/hexcone/licences/${package}.txt)
  execute_process(COMMAND dpkg-query --show [[--showformat=${source:Package} ${source:Version}\n]] ${package}
    OUTPUT_VARIABLE source COMMAND_ERROR_IS_FATAL ANY)
  string(APPEND sources "${name}: ${source}")
endforeach()
file(WRITE ${top}/share/doc/hexcone/licences/SOURCES.txt
  "Each library in lib/hexcone is Debian's build of this source package.\n\n${sources}")

foreach(program IN LISTS programs)
  set_search_path(${program})
endforeach()
