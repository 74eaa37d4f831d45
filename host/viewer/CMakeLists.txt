hexcone_module(viewer
  PUBLIC hexcone_filter
  PRIVATE hexcone_bench hexcone_convert hexcone_reference glfw imgui::imgui ${CMAKE_DL_LIBS})
hexcone_embed(hexcone_viewer viewer_shaders shaders/*)
