#include "ui/common/handover.h"

#include <QCoreApplication>
#include <QEvent>
#include <QRunnable>
#include <atomic>

namespace stringscope::ui {
namespace {

/// An event for a receiver, or a task for a pool. Qt deletes it, whether or not it has run.
class Handover final : public QEvent, public QRunnable {
 public:
  explicit Handover(std::function<void()> action) : QEvent(User), action_(std::move(action)) {
    isSent_.store(true, std::memory_order_release);
  }
  ~Handover() override { receive(); }

  void run() override {
    receive();
    action_();
  }

 private:
  void receive() const { static_cast<void>(isSent_.load(std::memory_order_acquire)); }

  std::function<void()> action_;
  std::atomic<bool> isSent_;
};

class HandoverFilter final : public QObject {
 public:
  using QObject::QObject;

  bool eventFilter(QObject* /*watched*/, QEvent* event) override {
    if (event->type() != QEvent::User) return false;
    static_cast<Handover*>(event)->run();
    return true;
  }
};

}  // namespace

void handOverToPool(QThreadPool& pool, std::function<void()> action) {
  pool.start(new Handover(std::move(action)));
}

void acceptHandovers(QObject& receiver) {
  receiver.installEventFilter(new HandoverFilter(&receiver));
}

void handOverTo(QObject& receiver, std::function<void()> action) {
  QCoreApplication::postEvent(&receiver, new Handover(std::move(action)));
}

}  // namespace stringscope::ui
