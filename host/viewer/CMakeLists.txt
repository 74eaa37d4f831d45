hexcone_module(viewer SOURCES *.cpp
  PUBLIC hexcone_pipeline
  PRIVATE hexcone_lint glfw imgui::imgui Threads::Threads ${CMAKE_DL_LIBS})
hexcone_embed(hexcone_viewer viewer_shaders shaders/*)
