#include <iostream>
#include <iterator>
#include <sstream>

#include "cpu/forms.hpp"

// Runs the CPU library for a judge in another process. A request is the line "COLUMNS ROWS
// CALL...", and then the columns. The answer is a line of the forms' names, and then a column for
// each.
int main() {
  using hexcone::tests::Vectors;
  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream words(line);
    std::size_t columns = 0;
    std::size_t rows = 0;
    words >> columns >> rows;
    const std::vector<std::string> calls(std::istream_iterator<std::string>{words}, {});
    const auto bytes = static_cast<std::streamsize>(rows * sizeof(glm::vec4));
    std::vector arguments(columns, Vectors(rows));
    for (Vectors& column : arguments) std::cin.read(reinterpret_cast<char*>(column.data()), bytes);
    for (const std::string& form : hexcone::tests::forms_of(calls)) std::cout << form << ",";
    std::cout << "\n";
    for (const Vectors& column : hexcone::tests::evaluate_forms(calls, arguments))
      std::cout.write(reinterpret_cast<const char*>(column.data()), bytes);
    std::cout.flush();
  }
}
