#include <OpenColorIO/OpenColorIO.h>

#include <array>
#include <iomanip>
#include <iostream>

// convert FROM TO: takes each line's three numbers between two spaces of OpenColorIO's studio
// config. With a third word, it prints OpenColorIO's shader for that route, as a function of that
// name.
int main(int argc, char** argv) try {
  if (argc != 3 && argc != 4) throw std::invalid_argument("name two spaces");
  namespace ocio = OCIO_NAMESPACE;
  const ocio::ConstProcessorRcPtr route =
      ocio::Config::CreateFromBuiltinConfig("studio-config-latest")->getProcessor(argv[1], argv[2]);
  if (argc == 4) {
    ocio::GpuShaderDescRcPtr shader = ocio::GpuShaderDesc::CreateShaderDesc();
    shader->setLanguage(ocio::GPU_LANGUAGE_GLSL_4_0);
    shader->setFunctionName(argv[3]);
    route->getDefaultGPUProcessor()->extractGpuShaderInfo(shader);
    std::cout << shader->getShaderText();
    return 0;
  }
  // The default takes quick approximations of pow and log.
  const ocio::ConstCPUProcessorRcPtr processor =
      route->getOptimizedCPUProcessor(ocio::OPTIMIZATION_NONE);
  std::cout << std::setprecision(9);
  for (std::array<float, 3> rgb{}; std::cin >> rgb[0] >> rgb[1] >> rgb[2];) {
    processor->applyRGB(rgb.data());
    std::cout << rgb[0] << ' ' << rgb[1] << ' ' << rgb[2] << '\n';
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
