#include "ui/shell/build_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QPushButton>
#include <QSpinBox>

#include "ui/common/controls.h"
#include "ui/common/wording.h"

namespace stringscope::ui {

BuildDialog::BuildDialog(Recipe recipe, ImportOptions options,
                         std::optional<std::uint64_t> textSize, QWidget* parent)
    : QDialog(parent),
      initialRecipe_(std::move(recipe)),
      initialOptions_(std::move(options)),
      textSize_(textSize),
      kind_(new QComboBox),
      form_(new QFormLayout),
      raw_(new QCheckBox(tr("&Raw: take every byte as it is"))),
      hidden_(new QCheckBox(tr("In folders, take &hidden files too"))),
      binary_(new QCheckBox(tr("In folders, take b&inary files too"))),
      encoding_(new QComboBox),
      estimate_(plainLabel()) {
  setWindowTitle(tr("Index Options"));
  setMinimumWidth(460);
  for (const Kind& kind : all_kinds()) kind_->addItem(translated(kind.title), qt(kind.name));
  kind_->setCurrentIndex(kind_->findData(qt(initialRecipe_.kind)));
  kind_->setAccessibleName(tr("Kind"));
  form_->addRow(tr("&Kind"), kind_);
  raw_->setChecked(initialOptions_.raw);
  hidden_->setChecked(initialOptions_.hidden);
  binary_->setChecked(initialOptions_.binary);
  estimate_->setObjectName(u"estimate"_s);

  auto* reading = new QGroupBox(tr("Reading files"));
  auto* switches = new QVBoxLayout(reading);
  for (QCheckBox* box : {raw_, hidden_, binary_}) switches->addWidget(box);
  encoding_->setAccessibleName(tr("Encoding"));
  encoding_->addItem(tr("Guess the encoding of each file"));
  QStringList encodings = commonEncodings();
  if (const QString given = qt(initialOptions_.encoding);
      !given.isEmpty() && !encodings.contains(given))
    encodings << given;
  for (const QString& name : std::as_const(encodings)) encoding_->addItem(name, name);
  encoding_->setCurrentIndex(std::max(0, encoding_->findData(qt(initialOptions_.encoding))));
  encoding_->setDisabled(raw_->isChecked());
  connect(raw_, &QCheckBox::toggled, encoding_, &QWidget::setDisabled);
  switches->addWidget(encoding_);
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  if (textSize_) buttons->button(QDialogButtonBox::Ok)->setText(tr("&Build"));

  auto* layout = new QVBoxLayout(this);
  layout->addLayout(form_);
  layout->addWidget(reading);
  layout->addWidget(estimate_);
  layout->addWidget(buttons);

  connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  connect(kind_, &QComboBox::currentIndexChanged, this, &BuildDialog::showParameters);
  showParameters();
}

void BuildDialog::allowImportOptions(bool areAllowed) {
  raw_->parentWidget()->setEnabled(areAllowed);
}

const Kind& BuildDialog::kind() const {
  return find_kind(kind_->currentData().toString().toStdString());
}

Recipe BuildDialog::recipe() const {
  Recipe recipe{.kind = kind().name, .max_memory = initialRecipe_.max_memory};
  for (const auto& [name, value] : fieldValues_) recipe.settings[name] = value().toStdString();
  return recipe;
}

ImportOptions BuildDialog::importOptions() const {
  ImportOptions options = initialOptions_;
  options.raw = raw_->isChecked();
  options.hidden = hidden_->isChecked();
  options.binary = binary_->isChecked();
  options.encoding = options.raw ? "" : encoding_->currentData().toString().toStdString();
  return options;
}

void BuildDialog::showParameters() {
  fieldValues_.clear();
  while (form_->rowCount() > 1) form_->removeRow(1);
  form_->addRow(QString(), plainLabel(translated(kind().summary)));
  const Parameters values =
      parameters_of(kind().name == initialRecipe_.kind ? initialRecipe_ : Recipe{kind().name});
  QWidget* previous = kind_;
  for (const Parameter& parameter : kind().parameters) {
    QWidget* field = fieldFor(parameter, values.values().at(parameter.name));
    field->setAccessibleName(qt(parameter.name));
    form_->addRow(qt(parameter.name), field);
    form_->addRow(QString(), plainLabel(translated(parameter.help)));
    setTabOrder(std::exchange(previous, field), field);
  }
  showEstimate();
}

QWidget* BuildDialog::fieldFor(const Parameter& parameter, const std::string& value) {
  if (parameter.is_number()) {
    auto* box = new QDoubleSpinBox;  // A plain spin box stops at 2^31.
    box->setDecimals(0);
    box->setRange(static_cast<double>(parameter.minimum), static_cast<double>(parameter.maximum));
    box->setValue(qt(value).toDouble());
    fieldValues_[parameter.name] = [box] { return QString::number(box->value(), 'f', 0); };
    connect(box, &QDoubleSpinBox::valueChanged, this, &BuildDialog::showEstimate);
    return box;
  }
  auto* box = new QComboBox;
  for (const std::string& choice : parameter.choices) box->addItem(qt(choice));
  box->setCurrentText(qt(value));
  fieldValues_[parameter.name] = [box] { return box->currentText(); };
  connect(box, &QComboBox::currentIndexChanged, this, &BuildDialog::showEstimate);
  return box;
}

void BuildDialog::showEstimate() {
  estimate_->setText(textSize_ ? tr("Indexing %1 takes at least %2 of memory; %3 is available.")
                                     .arg(sizeText(*textSize_),
                                          sizeText(estimate_memory(recipe(), {*textSize_})),
                                          sizeText(available_memory()))
                               : tr("These apply to the next text that you open."));
}

}  // namespace stringscope::ui
