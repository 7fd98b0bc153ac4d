#include "ui/shell/preferences.h"

#include <QFileInfo>

#include "ui/common/wording.h"

namespace stringscope::ui {

Preferences::Preferences(std::unique_ptr<QSettings> settings) : settings_(std::move(settings)) {}

Theme Preferences::theme() const {
  return themeNamed(value(u"theme"_s).toString()).value_or(Theme::system);
}

void Preferences::setTheme(Theme theme) {
  setValue(u"theme"_s, nameOf(theme));
}

QByteArray Preferences::windowGeometry() const {
  return value(u"window/geometry"_s).toByteArray();
}

void Preferences::setWindowGeometry(const QByteArray& geometry) {
  setValue(u"window/geometry"_s, geometry);
}

QStringList Preferences::recentIndexes() const {
  return value(u"recent/indexes"_s).toStringList();
}

void Preferences::addRecentIndex(const QString& path) {
  constexpr qsizetype most = 8;
  QStringList paths = QStringList(QFileInfo(path).absoluteFilePath()) + recentIndexes();
  paths.removeDuplicates();
  setValue(u"recent/indexes"_s, paths.mid(0, most));
  Q_EMIT recentIndexesChanged();
}

QVariant Preferences::value(const QString& key) const {
  return settings_ ? settings_->value(key) : unsaved_.value(key);
}

void Preferences::setValue(const QString& key, const QVariant& value) {
  if (settings_) {
    settings_->setValue(key, value);
  } else {
    unsaved_[key] = value;
  }
}

}  // namespace stringscope::ui
