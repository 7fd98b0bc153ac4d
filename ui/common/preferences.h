#pragma once

#include <QSettings>
#include <QStringList>
#include <memory>

#include "core/query/query.h"
#include "core/structures/conventions.h"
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

  /// A code, or empty to follow the system.
  QString language() const;
  void setLanguage(const QString& code);

  Conventions conventions() const;
  void setConventions(Conventions chosen);

  QByteArray windowGeometry() const;
  void setWindowGeometry(const QByteArray& geometry);

  /// Absolute paths, the latest first.
  QStringList recentIndexes() const;
  void addRecentIndex(const QString& path);

  /// Patterns that were searched for, the latest first.
  std::vector<Term> history() const;
  void addToHistory(const Term& term);
  void clearHistory();

  /// For what only one widget needs to know.
  QVariant value(const QString& key) const;
  void setValue(const QString& key, const QVariant& value);
  std::vector<Term> terms(const QString& key) const;
  void setTerms(const QString& key, const std::vector<Term>& terms);

 Q_SIGNALS:
  void recentIndexesChanged();
  void languageChosen();

 private:
  std::unique_ptr<QSettings> settings_;
  QVariantMap unsaved_;
};

}  // namespace stringscope::ui
