#include "tests/bench/baseline.h"

#include <fstream>
#include <stdexcept>

#include <sdsl/rmq_support.hpp>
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

struct LceBaseline::Tables {
  std::vector<std::uint32_t> rows;
  std::vector<std::uint32_t> lcp;
  sdsl::rmq_succinct_sct<> minima{&lcp};
};

LceBaseline::LceBaseline(std::span<const std::uint32_t> rows_by_position,
                         std::span<const std::uint32_t> lcp)
    : tables_(new Tables{{rows_by_position.begin(), rows_by_position.end()},
                         {lcp.begin(), lcp.end()}}) {}

LceBaseline::~LceBaseline() = default;

void LceBaseline::lengths(std::span<const PositionPair> pairs,
                          std::span<std::uint64_t> answers) const {
  std::ranges::transform(pairs, answers.begin(), [&](PositionPair pair) {
    const auto [upper, lower] =
        std::minmax(tables_->rows[pair.first.value], tables_->rows[pair.second.value]);
    return tables_->lcp[tables_->minima(upper + 1, lower)];
  });
}

}  // namespace stringscope::bench
