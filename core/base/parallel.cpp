#include "core/base/parallel.h"

#include <atomic>
#include <chrono>
#include <future>
#include <thread>
#include <vector>

namespace stringscope {

void for_each_piece(const Pieces& pieces, Phase phase, const Progress& progress,
                    const std::function<void(std::uint64_t)>& work) {
  const std::uint64_t count = pieces.count();
  std::atomic<std::uint64_t> next = 0;
  const auto take_pieces = [&](const Progress& reporter) {
    try {
      for (std::uint64_t piece = next++; piece < count; piece = next++) {
        reporter.report(phase, piece, count);
        work(piece);
      }
    } catch (...) {
      next = count;
      throw;
    }
  };

  // The passes that use this are bound by memory, so more threads would only cost stacks.
  constexpr std::uint64_t most_threads = 8;
  const std::uint64_t threads =
      count < 2
          ? 1
          : std::min<std::uint64_t>({count, most_threads, std::thread::hardware_concurrency()});
  std::vector<std::future<void>> helpers;
  while (helpers.size() + 1 < threads) {
    // With both policies, a system that has no thread to spare runs the helper in get().
    helpers.push_back(
        std::async(std::launch::async | std::launch::deferred, take_pieces, progress.silent()));
  }
  take_pieces(progress);
  for (std::future<void>& helper : helpers) helper.get();
}

void run_abandonable(std::function<void()> call, const Progress& progress) {
  std::packaged_task<void()> task(std::move(call));
  std::future<void> finished = task.get_future();
  std::thread(std::move(task)).detach();
  while (finished.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
    progress.check();
  }
  finished.get();
}

}  // namespace stringscope
