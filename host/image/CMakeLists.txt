hexcone_module(image
  SOURCES captions.cpp clipping.cpp colour_tags.cpp directory.cpp exif.cpp file.cpp format.cpp image.cpp
          in_place.cpp jpeg.cpp jpeg_markers.cpp jpeg_writer.cpp light.cpp orientation.cpp png.cpp
          png_chunks.cpp png_text.cpp png_writer.cpp profile.cpp profile_writer.cpp seal.cpp picture_file.cpp stereo.cpp strips.cpp
          xmp.cpp xmp_packet.cpp
  PUBLIC hexcone_library hexcone::cpu
  PRIVATE PNG::PNG JPEG::JPEG ZLIB::ZLIB PkgConfig::lcms2 pugixml::pugixml)
hexcone_optional(hexcone_image WEBP LIBRARIES hexcone_webp SOURCES webp.cpp
  WITHOUT "WebP pictures" INSTALL libwebp-dev)
hexcone_optional(hexcone_image TIFF LIBRARIES TIFF::TIFF SOURCES tiff_file.cpp tiff_page.cpp tiff_reader.cpp tiff_writer.cpp
  WITHOUT "TIFF pictures" INSTALL libtiff-dev)
hexcone_optional(hexcone_image STB LIBRARIES hexcone_stb SOURCES radiance.cpp stb_feed.cpp tga.cpp
  WITHOUT "TGA and Radiance pictures" INSTALL libstb-dev)
hexcone_optional(hexcone_image OPENEXR LIBRARIES OpenEXR::OpenEXR SOURCES exr.cpp exr_writer.cpp
  WITHOUT "OpenEXR pictures" INSTALL libopenexr-dev)
