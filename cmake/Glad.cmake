# hexcone_glad: the OpenGL loader, which glad 2 generates.

# The first python3 on PATH is often not the one that the system's glad was installed for.
cmake_path(CONVERT "$ENV{PATH}" TO_CMAKE_PATH_LIST folders)
foreach(folder IN LISTS folders ITEMS /usr/bin)
  foreach(python IN ITEMS ${folder}/python3 ${folder}/python)
    if(NOT HEXCONE_GLAD_PYTHON)
      execute_process(COMMAND ${python} -c "import glad" RESULT_VARIABLE failed OUTPUT_QUIET ERROR_QUIET)
      if(failed EQUAL 0)
        set(HEXCONE_GLAD_PYTHON ${python} CACHE FILEPATH "A Python that has glad 2" FORCE)
      endif()
    endif()
  endforeach()
endforeach()
if(NOT HEXCONE_GLAD_PYTHON)
  message(FATAL_ERROR "No Python with glad 2 was found. Install python3-glad, or `pip install glad2`.")
endif()

set(glad_dir ${PROJECT_BINARY_DIR}/glad)
add_custom_command(
  OUTPUT ${glad_dir}/src/gl.c ${glad_dir}/include/glad/gl.h
  COMMAND ${HEXCONE_GLAD_PYTHON} -m glad --quiet --reproducible --merge --out-path ${glad_dir}
          --api gl:core=4.3,gles2=3.1 --extensions GL_EXT_color_buffer_float c
  VERBATIM)
add_library(hexcone_glad STATIC ${glad_dir}/src/gl.c)
target_include_directories(hexcone_glad SYSTEM PUBLIC ${glad_dir}/include)
