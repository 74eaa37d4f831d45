#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "base/text_file.hpp"

namespace hexcone {

std::string text_of(const std::vector<TextFile>& files, std::string_view name);

// Refuses more than `limit` bytes, without reading the rest.
std::string read_file(const std::filesystem::path& path, std::size_t limit = std::size_t{16} << 20);
std::string read_standard_input(std::size_t limit);

// Throws if it cannot be written.
void write_standard_output(std::string_view bytes);

using Sink = std::function<void(std::string_view bytes)>;
using Producer = std::function<void(const Sink&)>;

// Replaces the file whole or not at all, whatever it holds. Commands go through outputs.hpp.
void write_file(const std::filesystem::path& path, std::string_view bytes);
void write_file(const std::filesystem::path& path, const Producer& produce);

// However they are spelled or linked, and whether or not the file is there.
bool is_same_file(const std::filesystem::path& a, const std::filesystem::path& b);

// Throws what write_file would, so that a bad path is found before long work and not after it.
void require_writable(const std::filesystem::path& path);

}  // namespace hexcone
