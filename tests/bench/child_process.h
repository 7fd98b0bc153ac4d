#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include <sched.h>

namespace stringscope::bench {

/// Runs a program with its standard output in a file, and returns its peak memory in bytes. That
/// figure is never below this process's own peak. Throws if the program fails.
std::uint64_t run_child(std::vector<std::string> command, const std::string& output = "/dev/null");

/// Keeps this process, and those that it starts, on one core while it lives.
class OneCore {
 public:
  OneCore();
  ~OneCore();
  OneCore(const OneCore&) = delete;
  OneCore& operator=(const OneCore&) = delete;

 private:
  cpu_set_t before_{};
};

}  // namespace stringscope::bench
