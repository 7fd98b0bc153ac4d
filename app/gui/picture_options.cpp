#include "app/gui/picture_options.h"

#include <limits>

#include "core/documents/text_file.h"
#include "ui/common/wording.h"

namespace stringscope {

PictureOptions::PictureOptions(CommandLine& line, ui::LaunchOptions& options)
    : line_(line), options_(options) {
  line.group("Picture options");
  line.option("--view", "VIEW", view_,
              "search, compare, bwt, wavelet, blocks, suffixes, suffix-tree, lz-trie, lz-grid, "
              "grammar-dag, grammar-tree, scan, lce, tree-lce, space or check");
  line.option("--operation", "NAME", operation_,
              "What to step through; for bwt: build, invert, count, locate, extract");
  line.option("--step", "N", step_, "The step to show; 0 is before the first");
  line.option("--range", "A:B", range_, "The places to extract or to query, from 0 and half-open");
  line.option("--rank", "K", rank_, "The k of select and quantile, from 0");
  line.option("--pick", "A,B", picks_,
              "The numbers of an LCE operation, as in its side panel, with positions from 0");
  line.option("--show", "A,B", switches_,
              "For bwt, which of these are on: sa, samples, lcp, lf, psi, fold");
  line.option("--yours", "FILE", yours_file_,
              "Check what your program printed; --operation names the structure");
  line.option("--yours-text", "STRING", yours_, "The same, with no file");
  line.flag("--predict", options.destination.predicts, "Ask for each step before showing it");
  line.option("--base", "0|1", base_, "The number of the first position and the first row");
  line.flag(
      "--sentinel", [&options] { options.hasSentinel = true; }, "Show the sentinel");
  line.flag(
      "--no-sentinel", [&options] { options.hasSentinel = false; },
      "Hide it where it is not needed");
  line.flag(
      "--half-open", [&options] { options.isClosed = false; }, "Write ranges as [2, 5)");
  line.flag(
      "--closed", [&options] { options.isClosed = true; }, "Write them as [2, 4]");
}

void PictureOptions::finish() {
  ui::Destination& destination = options_.destination;
  if (yours_file_ && yours_) line_.refuse("give either --yours or --yours-text, not both");
  if (yours_file_) yours_ = read_printout_file(*yours_file_).text.bytes();
  if (yours_ && view_.value_or("check") != "check") line_.refuse("--yours is for --view check");
  if (yours_) destination.printout = std::make_shared<const std::string>(std::move(*yours_));
  destination.view = ui::qt(view_.value_or(destination.printout ? "check" : ""));
  destination.operation = ui::qt(operation_.value_or(""));
  if (step_)
    destination.step =
        static_cast<int>(std::min<std::uint64_t>(*step_, std::numeric_limits<int>::max() - 1));
  if (range_) destination.range = ui::rangeFrom(*range_);
  destination.rank = rank_.value_or(0);
  destination.picks = ui::picksFrom(picks_.value_or(""));
  if (switches_) destination.switches = ui::switchesFrom(*switches_);
  if (base_ > 1U) line_.refuse("--base is 0 or 1");
  if (base_) options_.base = static_cast<std::int64_t>(*base_);
}

}  // namespace stringscope
