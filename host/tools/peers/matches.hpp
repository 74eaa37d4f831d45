#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "lint/foreign/shader.hpp"

// Other people's forms of the library's functions. They are only read from the folder that npm put
// them in: nothing of them is in the project.
namespace hexcone::peers {

inline constexpr std::string_view kOurName = "hexcone";

struct Form {
  std::string author;
  const catalog::Entry* function;  // the library's, that it does the job of
  std::shared_ptr<foreign::Shader> shader;

  // The function of the shader that has the library's arguments and units.
  std::string name() const;
};

// In the library's order. For each function that anyone else has, ours comes first.
std::vector<Form> all_forms(const std::filesystem::path& modules);

// The same shader's form of another function, or null.
const Form* sibling(const std::vector<Form>& forms, const Form& form,
                    const catalog::Entry& function);

}  // namespace hexcone::peers
