#pragma once

#include <QPaintDevice>
#include <QSize>
#include <QString>
#include <memory>

namespace stringscope::ui {

class TikzEngine;

/// Turns what is painted on it into TikZ, with text as text and colours by name.
class TikzDevice : public QPaintDevice {
 public:
  explicit TikzDevice(QSize size);
  ~TikzDevice() override;

  /// A whole LaTeX document, whose `tikzpicture` also stands alone.
  QString document() const;

  QPaintEngine* paintEngine() const override;

 protected:
  int metric(PaintDeviceMetric which) const override;

 private:
  QSize size_;
  std::unique_ptr<TikzEngine> engine_;
};

}  // namespace stringscope::ui
