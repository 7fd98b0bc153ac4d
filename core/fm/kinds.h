#pragma once

#include "core/text/kind.h"

namespace stringscope {

/// `fm`, on a multi-ary wavelet tree.
Kind fast_fm_kind();
/// About how large `fm` would be at its defaults, without what every kind stores.
std::uint64_t estimate_fast_fm_size(const PerSymbol<std::uint64_t>& frequencies);
/// `fm-wavelet`, on a binary one.
Kind wavelet_fm_kind();
/// `fm-table`, on a `CountTable`.
Kind table_fm_kind();
/// `fm-small`, on a `CompressedColumn`.
Kind small_fm_kind();
/// `csa`, which has Ψ in place of the BWT, but searches backwards as they do.
Kind psi_kind();

}  // namespace stringscope
