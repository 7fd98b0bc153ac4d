#pragma once

#include <QObject>
#include <memory>

#include "ui/common/session.h"
#include "ui/search/results.h"

namespace stringscope::ui {

/// Searches whenever the session's index or query changes: first for the count and a screenful,
/// then, if there are more, for all the hits in order. A malformed pattern changes nothing.
class HitSearch : public QObject {
  Q_OBJECT

 public:
  explicit HitSearch(Session& session);

  /// Null if there is nothing to search for.
  const std::shared_ptr<const Results>& results() const { return results_; }
  /// What the index was asked for, for the typed pattern. Null if that needs a scan.
  const Spellings* spellings() const;
  /// What the count took.
  double milliseconds() const { return milliseconds_; }
  JobSlot& completing() { return completing_; }

 Q_SIGNALS:
  void found();
  /// The same search, with more of its hits or all.
  void grew();

 private:
  /// It keeps its index alive.
  struct Run {
    std::shared_ptr<const Index> index;
    QueryRun query;
    bool hasTypedPattern;
  };
  struct Timed {
    std::shared_ptr<const Run> run;
    std::shared_ptr<const Results> results;
    double milliseconds;
  };

  void search();
  void clear();
  void complete();

  Session& session_;
  JobSlot searching_;
  JobSlot completing_;
  std::shared_ptr<const Run> run_;
  std::shared_ptr<const Results> results_;
  double milliseconds_ = 0;
};

}  // namespace stringscope::ui
