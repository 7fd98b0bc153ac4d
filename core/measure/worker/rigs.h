#pragma once

#include <memory>

#include "core/measure/worker/protocol.h"
#include "core/text/collection.h"

namespace stringscope {

/// A subject that has been built on a text, with what measures it.
class Rig {
 public:
  virtual ~Rig() = default;

  /// Passes over a task that is not for this subject. Throws an `Error` for a wrong answer.
  virtual void measure(Task task, const Probe& probe, Findings& findings) = 0;

  /// What every row says, and what a row of `Task::build` adds.
  Figures sizes;
  Figures costs;
};

// The text must outlive them.
std::unique_ptr<Rig> index_rig(const Collection& text, const std::string& subject,
                               const Budget& budget);
std::unique_ptr<Rig> lce_rig(const Collection& text, const std::string& subject,
                             const Budget& budget);

}  // namespace stringscope
