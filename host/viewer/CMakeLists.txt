hexcone_module(viewer
  SOURCES adjust_view.cpp amounts.cpp anaglyph_view.cpp camera.cpp chain_editor.cpp channels_view.cpp
          chart.cpp code_view.cpp colour_field.cpp error_inputs.cpp error_plots.cpp error_view.cpp
          gradients_view.cpp lists.cpp probe.cpp session.cpp sidebar.cpp stage.cpp stereo_scene.cpp
          test_card.cpp viewer.cpp widgets.cpp window.cpp
  PUBLIC hexcone_filter
  PRIVATE hexcone_bench hexcone_convert hexcone_reference glfw imgui::imgui ${CMAKE_DL_LIBS})
hexcone_embed(hexcone_viewer viewer_shaders ${CMAKE_CURRENT_SOURCE_DIR}/shaders/*)
