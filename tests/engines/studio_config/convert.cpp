#include <OpenColorIO/OpenColorIO.h>

#include <array>
#include <iomanip>
#include <iostream>

// convert FROM TO: takes each line's three numbers between two spaces of OpenColorIO's studio
// config.
int main(int argc, char** argv) try {
  if (argc != 3) throw std::invalid_argument("name two spaces");
  namespace ocio = OCIO_NAMESPACE;
  // The default takes quick approximations of pow and log.
  const ocio::ConstCPUProcessorRcPtr processor =
      ocio::Config::CreateFromBuiltinConfig("studio-config-latest")
          ->getProcessor(argv[1], argv[2])
          ->getOptimizedCPUProcessor(ocio::OPTIMIZATION_NONE);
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
