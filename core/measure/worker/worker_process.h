#pragma once

#include <functional>
#include <string>

#include "core/base/progress.h"
#include "core/measure/worker/protocol.h"

namespace stringscope {

class Descriptor {
 public:
  /// Takes what a system call returned, and throws an `Error` if that failed.
  explicit Descriptor(int number);
  ~Descriptor();
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}

  int number() const { return number_; }

 private:
  int number_;
};

/// A nameless file in memory that holds these bytes, for workers to map.
Descriptor share_bytes(std::string_view bytes, const Progress& progress = {});

/// Runs `program` as a worker, and hands on its findings for each probe as they come. Returns why
/// it ended before the last, or nothing. No process is left behind, even by a stop request.
std::string run_worker(const std::string& program, const Job& job, const Descriptor& text,
                       const Progress& progress, const std::function<void(Findings)>& take);

}  // namespace stringscope
