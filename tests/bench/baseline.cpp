#include "tests/bench/baseline.h"

#include <fstream>
#include <stdexcept>

#include <sdsl/suffix_arrays.hpp>

namespace stringscope::bench {

struct Baseline::Csa {
  sdsl::csa_wt<sdsl::wt_huff<sdsl::bit_vector>, 32, 64> index;
};

void Baseline::build(const std::string& text_path, const std::string& index_path) {
  std::ifstream file(text_path, std::ios::binary | std::ios::ate);
  std::string text(static_cast<std::size_t>(file.tellg()), '\0');
  file.seekg(0).read(text.data(), std::ssize(text));
  Csa csa;
  sdsl::construct_im(csa.index, text, 1);
  if (!sdsl::store_to_file(csa.index, index_path))
    throw std::runtime_error("cannot write " + index_path);
}

Baseline::Baseline(const std::string& index_path) : csa_(std::make_unique<Csa>()) {
  if (!sdsl::load_from_file(csa_->index, index_path))
    throw std::runtime_error("cannot read " + index_path);
}

Baseline::~Baseline() = default;

std::uint64_t Baseline::size_in_bytes() const {
  return sdsl::size_in_bytes(csa_->index);
}

std::uint64_t Baseline::count(std::string_view pattern) const {
  return sdsl::count(csa_->index, pattern.begin(), pattern.end());
}

std::vector<std::uint64_t> Baseline::locate(std::string_view pattern) const {
  const auto found = sdsl::locate(csa_->index, pattern.begin(), pattern.end());
  return {found.begin(), found.end()};
}

std::string Baseline::extract(std::uint64_t begin, std::uint64_t length) const {
  return sdsl::extract(csa_->index, begin, begin + length - 1);
}

}  // namespace stringscope::bench
