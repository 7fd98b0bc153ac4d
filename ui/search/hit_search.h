#pragma once

#include <QObject>
#include <memory>

#include "ui/common/session.h"
#include "ui/search/results.h"

namespace stringscope::ui {

/// Searches whenever the session's index or pattern changes: first for the count and a screenful,
/// then, if there are more, for all the hits in order.
class HitSearch : public QObject {
  Q_OBJECT

 public:
  explicit HitSearch(Session& session);

  /// Null if there is nothing to search for.
  const std::shared_ptr<const Results>& results() const { return results_; }
  /// What the count and the first hits took.
  double milliseconds() const { return milliseconds_; }
  JobSlot& completing() { return completing_; }

 Q_SIGNALS:
  void found();
  /// The same search, now with all its hits.
  void completed();

 private:
  void search();
  void complete(const std::string& pattern);

  Session& session_;
  JobSlot searching_;
  JobSlot completing_;
  std::shared_ptr<const Results> results_;
  double milliseconds_ = 0;
};

}  // namespace stringscope::ui
