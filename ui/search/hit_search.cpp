#include "ui/search/hit_search.h"

#include <QElapsedTimer>

#include "core/query/hits.h"

namespace stringscope::ui {
namespace {

constexpr std::size_t screenful = 100;

struct Timed {
  std::shared_ptr<const Results> results;
  double milliseconds;
};

}  // namespace

HitSearch::HitSearch(Session& session)
    : session_(session), searching_(session.jobs()), completing_(session.jobs()) {
  connect(&session, &Session::patternChanged, this, &HitSearch::search);
  connect(&session, &Session::indexChanged, this, [this] {
    results_.reset();  // Its positions mean nothing in the new text.
    Q_EMIT found();
    search();
  });
  connect(&searching_, &JobSlot::failed, &session, &Session::failed);
  connect(&completing_, &JobSlot::failed, &session, &Session::failed);
}

void HitSearch::search() {
  const std::shared_ptr<const Index> index = session_.index();
  const Session::Query query = session_.query();
  if (query.bytes) {
    searching_.start(
        [index, pattern = *query.bytes](const Progress& progress) {
          QElapsedTimer timer;
          timer.start();
          auto results = std::make_shared<const Results>(
              index, first_hits(*index, pattern, screenful, progress));
          return Timed{std::move(results), static_cast<double>(timer.nsecsElapsed()) / 1e6};
        },
        [this, pattern = *query.bytes](Timed first) {
          results_ = std::move(first.results);
          milliseconds_ = first.milliseconds;
          if (!results_->isComplete() && !results_->index().counts_only()) complete(pattern);
          Q_EMIT found();
        });
  } else {
    const bool isUnspellable = index && !session_.pattern().empty() && query.problem.isEmpty();
    results_ = isUnspellable ? std::make_shared<const Results>(index, Hits()) : nullptr;
    milliseconds_ = 0;
    Q_EMIT found();
    searching_.cancel();
  }
  completing_.cancel();
}

void HitSearch::complete(const std::string& pattern) {
  completing_.start(
      [index = session_.index(), pattern](const Progress& progress) {
        std::vector<Position> starts = locate_in_order(*index, pattern, progress);
        const std::uint64_t count = starts.size();
        return std::make_shared<const Results>(index,
                                               Hits{count, pattern.size(), std::move(starts)});
      },
      [this](std::shared_ptr<const Results> all) {
        results_ = std::move(all);
        Q_EMIT completed();
      });
}

}  // namespace stringscope::ui
