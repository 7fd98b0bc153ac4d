#pragma once

#include <QObject>
#include <memory>

#include "core/measure/compare.h"
#include "ui/common/session.h"

namespace stringscope::ui {

/// The comparison on show, and the job that makes it. A run that is cancelled or fails keeps the
/// points that it finished; one that has none yet keeps the comparison before it.
class Comparer : public QObject {
  Q_OBJECT

 public:
  explicit Comparer(Session& session);

  /// Null until there is one.
  const std::shared_ptr<const Comparison>& comparison() const { return comparison_; }
  JobSlot& measuring() { return measuring_; }

  void run(const CompareRequest& request, bool takesLoadedText);
  void open(const std::string& path);
  void take(Comparison comparison);

  enum class Format { json, csv };
  /// Throws an `Error`.
  void save(const std::string& path, Format format) const;

 Q_SIGNALS:
  /// Also when a run starts or ends.
  void changed();

 private:
  Session& session_;
  JobSlot measuring_;
  std::shared_ptr<const Comparison> comparison_;
};

}  // namespace stringscope::ui
