include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/hexcone)
set(version_file ${PROJECT_BINARY_DIR}/hexcone-config-version.cmake)
write_basic_package_version_file(${version_file} COMPATIBILITY AnyNewerVersion)
install(FILES cmake/hexcone-config.cmake ${version_file} DESTINATION ${package_folder})

install(FILES ${shader_files} DESTINATION ${CMAKE_INSTALL_DATADIR}/hexcone/shaders)
install(DIRECTORY shaders/glsl shaders/hlsl shaders/wgsl DESTINATION ${CMAKE_INSTALL_DATADIR}/hexcone/shaders)
install(FILES ${shaders_header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/hexcone)
install(TARGETS hexcone_shaders EXPORT hexcone-shaders)
install(EXPORT hexcone-shaders NAMESPACE hexcone:: DESTINATION ${package_folder})

if(TARGET hexcone_cpu)
  install(DIRECTORY host/cpu/include/ TYPE INCLUDE)
  install(TARGETS hexcone_cpu EXPORT hexcone-cpu)
  install(EXPORT hexcone-cpu NAMESPACE hexcone:: DESTINATION ${package_folder})
endif()

if(HEXCONE_PROGRAM)
  install(TARGETS hexcone)
endif()
if(TARGET hexcone-radv)
  # The program looks for it beside its own folder, wherever that is.
  cmake_path(REPLACE_FILENAME CMAKE_INSTALL_BINDIR libexec OUTPUT_VARIABLE libexec)
  install(TARGETS hexcone-radv DESTINATION ${libexec}/hexcone)
endif()
# A program for another system cannot run here, so its page has to be given.
set(HEXCONE_PAGE "" CACHE FILEPATH "A page to install; by default the program writes one")
if(HEXCONE_PAGE)
  install(FILES ${HEXCONE_PAGE} TYPE DOC RENAME hexcone.html)
elseif(HEXCONE_PROGRAM AND NOT CMAKE_CROSSCOMPILING)
  install(CODE "
    execute_process(COMMAND \"$<TARGET_FILE:hexcone>\" page \"${PROJECT_BINARY_DIR}/hexcone.html\"
      COMMAND_ERROR_IS_FATAL ANY)")
  install(FILES ${PROJECT_BINARY_DIR}/hexcone.html TYPE DOC)
endif()
install(FILES README.md CHANGELOG.md CONTRIBUTING.md LICENSE TYPE DOC)
install(DIRECTORY docs TYPE DOC)
