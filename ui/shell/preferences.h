#pragma once

#include <QSettings>
#include <QStringList>
#include <memory>

#include "ui/common/theme.h"

namespace stringscope::ui {

/// What is remembered from one run to the next.
class Preferences : public QObject {
  Q_OBJECT

 public:
  /// Without `settings`, it remembers for this run only.
  explicit Preferences(std::unique_ptr<QSettings> settings = nullptr);

  Theme theme() const;
  void setTheme(Theme theme);

  QByteArray windowGeometry() const;
  void setWindowGeometry(const QByteArray& geometry);

  /// Absolute paths, the latest first.
  QStringList recentIndexes() const;
  void addRecentIndex(const QString& path);

 Q_SIGNALS:
  void recentIndexesChanged();

 private:
  QVariant value(const QString& key) const;
  void setValue(const QString& key, const QVariant& value);

  std::unique_ptr<QSettings> settings_;
  QVariantMap unsaved_;
};

}  // namespace stringscope::ui
