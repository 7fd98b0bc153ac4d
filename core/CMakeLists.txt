find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(PkgConfig REQUIRED)
pkg_check_modules(DivSufSort REQUIRED IMPORTED_TARGET libdivsufsort libdivsufsort64)
pkg_check_modules(XxHash REQUIRED IMPORTED_TARGET libxxhash)

# From the bottom up: a folder uses only those above it in this file.
stringscope_core_library(base
  SOURCES atomic_file.cpp cpu.cpp error.cpp file_lock.cpp input_file.cpp memory.cpp message.cpp
          parallel.cpp section_file.cpp sections.cpp
  PRIVATE fmt::fmt PkgConfig::XxHash Threads::Threads)

stringscope_core_library(bits
  SOURCES bit_vector.cpp block_packed_array.cpp elias_fano.cpp packed_array.cpp parentheses.cpp
          range_minimum.cpp
  PUBLIC stringscope::base)

stringscope_core_library(text
  SOURCES collection.cpp document_table.cpp first_column.cpp index.cpp line_table.cpp
          parameters.cpp substring_order.cpp text_coding.cpp unicode.cpp
  PUBLIC stringscope::bits
  PRIVATE ICU::uc)

stringscope_core_library(wavelet
  SOURCES bit_digits.cpp digit_sequence.cpp multiary_tree.cpp point_grid.cpp tree_shape.cpp
  PUBLIC stringscope::text)

stringscope_core_library(suffix
  SOURCES bwt.cpp compact_samples.cpp inverse_bwt.cpp lcp.cpp sortable_text.cpp suffix_array.cpp
          suffix_array_index.cpp suffix_ranges.cpp suffix_samples.cpp suffix_tree.cpp
  PUBLIC stringscope::wavelet
  PRIVATE PkgConfig::DivSufSort)

stringscope_core_library(fm
  SOURCES bwt_matrix.cpp count_table.cpp fast_fm.cpp psi.cpp psi_index.cpp small_fm.cpp table_fm.cpp
          wavelet_fm.cpp small/block_directory.cpp small/compressed_column.cpp
          small/huffman_coder.cpp small/range_coder.cpp small/tokens.cpp
  PUBLIC stringscope::suffix)

stringscope_core_library(lz
  SOURCES lz77.cpp lz78.cpp lz_index.cpp lz_trie.cpp phrase_tries.cpp rev_trie.cpp reversed_order.cpp
  PUBLIC stringscope::suffix)

stringscope_core_library(scan
  SOURCES scan_index.cpp scanners.cpp
  PUBLIC stringscope::text)

stringscope_core_library(grammar
  SOURCES ancestry.cpp border_tiers.cpp construction.cpp cut_index.cpp fingerprints.cpp grammar.cpp
          grammar_index.cpp grammar_kind.cpp phrase_sources.cpp zfast_trie.cpp
  PUBLIC stringscope::lz)

stringscope_core_library(lce
  SOURCES approximate.cpp blend.cpp catalogue.cpp fingerprint.cpp lce.cpp lookup.cpp
          lz78_methods.cpp sorted_suffixes.cpp suffix_nca.cpp tree/labelled_tree.cpp
          tree/level_ancestors.cpp tree/path_strings.cpp tree/rooted_tree.cpp tree/tree_file.cpp
          tree/tree_fingerprints.cpp tree/tree_lce.cpp
  PUBLIC stringscope::lz)

stringscope_core_library(catalogue
  SOURCES catalogue.cpp index_file.cpp
  PUBLIC stringscope::fm stringscope::grammar stringscope::scan)

if(NOT STRINGSCOPE_PROGRAMS)
  return()
endif()

find_package(LibArchive REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
pkg_check_modules(Readers REQUIRED IMPORTED_TARGET gumbo poppler-cpp uchardet zlib)
pkg_check_modules(Re2 REQUIRED IMPORTED_TARGET re2)

stringscope_core_library(query
  SOURCES candidates.cpp entropy.cpp excerpts.cpp expression_accents.cpp
          expression_matcher.cpp
          folding.cpp hit_report.cpp hits.cpp letter_matcher.cpp letters.cpp match.cpp patterns.cpp query.cpp
          repeats.cpp search.cpp seed_growth.cpp seeds.cpp spellings.cpp
  PUBLIC stringscope::text
  PRIVATE fmt::fmt ICU::uc PkgConfig::Re2 nlohmann_json::nlohmann_json stringscope::lce)

stringscope_core_library(documents
  SOURCES decoding.cpp encodings.cpp file_reader.cpp import.cpp listing.cpp loading.cpp
          origin.cpp pattern_list.cpp revision.cpp source.cpp source_watch.cpp
          text_file.cpp unpacking_budget.cpp
          formats/archive_reader.cpp formats/gzip.cpp formats/html.cpp formats/markup.cpp
          formats/office.cpp formats/pdf.cpp formats/sequences.cpp formats/sniffing.cpp
  PUBLIC stringscope::catalogue stringscope::query
  PRIVATE ICU::uc ICU::i18n LibArchive::LibArchive PkgConfig::Readers PkgConfig::XxHash
          pugixml::pugixml)

stringscope_core_library(structures
  SOURCES checking.cpp escapes.cpp explanation.cpp printed_numbers.cpp printed_strings.cpp
          search_check.cpp slips.cpp sorted_text.cpp structure.cpp table_formats.cpp trace_lines.cpp
  PUBLIC stringscope::catalogue
  PRIVATE fmt::fmt nlohmann_json::nlohmann_json)

stringscope_core_library(measure
  SOURCES compare.cpp comparison.cpp comparison_file.cpp curves.cpp generators.cpp metrics.cpp
          runner.cpp spelling.cpp subjects.cpp text_profile.cpp verdict.cpp
          experiments/christiansen.cpp experiments/hurkala.cpp experiments/kinds.cpp
          experiments/kristensen.cpp experiments/lakatos.cpp experiments/navarro.cpp
          experiments/planning.cpp
          worker/build_timer.cpp worker/index_rig.cpp worker/inside_indexes.cpp worker/lce_rig.cpp
          worker/protocol.cpp worker/resident_memory.cpp worker/rounds.cpp worker/worker.cpp
          worker/worker_process.cpp
  PUBLIC stringscope::documents stringscope::lce
  PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
