#include "ui/common/session.h"

#include <QFileInfo>
#include <algorithm>

#include "core/catalogue/index_file.h"
#include "ui/common/wording.h"

namespace stringscope::ui {

Session::Session() {
  connect(&loading_, &JobSlot::failed, this, &Session::failed);
  connect(&saving_, &JobSlot::failed, this, &Session::failed);
  connect(&loading_, &JobSlot::ended, this, [this] {
    awaitedSource_.reset();
    Q_EMIT recipeChanged();  // After a failure too: controls go back to the recipe in force.
  });
}

void Session::setDefaults(Recipe recipe, ImportOptions options) {
  chosenRecipe_ = std::move(recipe);
  importOptions_ = std::move(options);
  Q_EMIT recipeChanged();
}

Recipe Session::recipe() const {
  if (!index_) return chosenRecipe_;
  const Index::Description& description = index_->description();
  return {description.kind, description.parameters.values(), chosenRecipe_.max_memory};
}

void Session::openPaths(std::vector<std::string> paths, bool insistsOnRecipe) {
  Source source{.paths = std::move(paths), .options = importOptions_};
  source.options.encoding_of.clear();
  source.options.removed.clear();
  load(
      [source, recipe = chosenRecipe_, insistsOnRecipe](const Progress& progress) {
        Loaded loaded = stringscope::load(source, recipe, progress);
        const Index::Description& found = loaded.index->description();
        const bool fits = found.kind == recipe.kind &&
                          found.parameters.values() == parameters_of(recipe).values();
        return fits || !insistsOnRecipe
                   ? loaded
                   : stringscope::rebuild(*loaded.index, source.name(), recipe, progress);
      },
      source, true);
}

void Session::openText(std::string text) {
  open(typedSource(std::move(text)), chosenRecipe_, true);
}

void Session::openSample(std::string text, const Recipe& recipe) {
  open(typedSource(std::move(text)), recipe, true);
}

void Session::editText(std::string text) {
  open(typedSource(std::move(text)), recipe(), false);
}

Source Session::typedSource(std::string text) const {
  return {.text = std::move(text), .by_character = true, .options = importOptions_};
}

bool Session::canReadAgain() const {
  const Source& source = awaitedSource_ ? *awaitedSource_ : source_;
  return !source.is_index() && std::ranges::count(source.paths, standard_input_path) == 0;
}

void Session::rebuild(Recipe recipe, ImportOptions options) {
  chosenRecipe_ = recipe;
  if (!index_ && !awaitedSource_) return setDefaults(std::move(recipe), std::move(options));
  Source source = awaitedSource_.value_or(source_);
  const bool needsSource = source.text || source.options != options;
  if (canReadAgain()) source.options = std::move(options);
  if (awaitedSource_ || (needsSource && canReadAgain())) {
    return open(source, recipe, awaitedSource_.has_value());
  }
  load(
      [index = index_, name = source.name(), recipe](const Progress& progress) {
        return stringscope::rebuild(*index, name, recipe, progress);
      },
      source, false);
}

void Session::open(const Source& source, const Recipe& recipe, bool isNew) {
  load([source,
        recipe](const Progress& progress) { return stringscope::load(source, recipe, progress); },
       source, isNew);
}

void Session::revise(const Revision& revision) {
  if (loading_.isBusy()) {
    Q_EMIT failed(tr("The index is being built. Wait for that, or cancel it, and try again."));
    return;
  }
  const std::string file = revision.updates ? indexFile_ : std::string();
  load(
      [index = index_, name = indexName(), revision, file,
       memory = chosenRecipe_.max_memory](const Progress& progress) {
        if (QFileInfo(qt(file)).isWritable()) return revise_file(file, revision, memory, progress);
        Loaded revised = stringscope::revise(*index, name, revision, memory, progress);
        if (!file.empty())
          revised.notices.emplace_back("%1: cannot be written, so the update is not saved", file);
        return revised;
      },
      std::nullopt, false);
}

void Session::load(Loader loader, std::optional<Source> source, bool isNew) {
  awaitedSource_ = isNew ? source : std::nullopt;
  if (isNew) Q_EMIT sourceRequested();
  loading_.start(std::move(loader), [this, source = std::move(source), isNew](Loaded loaded) {
    index_ = std::move(loaded.index);
    if (!source && !indexFile_.empty()) outdatedFile_ = indexFile_;
    indexFile_ = loaded.file;
    if (isNew || !indexFile_.empty()) outdatedFile_.clear();
    if (!source && !outdatedFile_.empty())
      loaded.notices.emplace_back("%1: stays as it was until you save the index", outdatedFile_);
    explained_.reset();
    if (source || indexFile_.empty() || !source_.is_index())
      source_ = source ? *source : Origin::of(index_->documents()).value().source;
    importOptions_ = source_.options;
    awaitedSource_.reset();
    QStringList notices;
    for (const Message& notice : loaded.notices) notices << translated(notice);
    Q_EMIT noticed(notices);
    Q_EMIT indexChanged();
    if (isNew) Q_EMIT sourceOpened();
  });
}

void Session::save(const std::string& path) {
  if (saving_.isBusy()) {
    Q_EMIT failed(tr("%1 was not saved, because another save is still under way.").arg(qt(path)));
    return;
  }
  saving_.start(
      [index = index_, path](const Progress& progress) {
        check_not_a_source(*index, path);
        save_index(*index, path, progress);
        return qt(path);
      },
      [this, path, index = std::weak_ptr(index_)](const QString& savedPath) {
        if (index_ && index.lock() == index_) {
          indexFile_ = path;
          outdatedFile_.clear();
        }
        Q_EMIT saved(savedPath);
      });
}

void Session::close() {
  loading_.cancel();
  index_.reset();
  source_ = {};
  outdatedFile_.clear();
  indexFile_.clear();
  Q_EMIT noticed({});
  Q_EMIT recipeChanged();
  Q_EMIT indexChanged();
}

void Session::announce() {
  Q_EMIT recipeChanged();
  Q_EMIT narrowingChanged();
  Q_EMIT patternChanged();
  Q_EMIT indexChanged();
  if (index_) Q_EMIT sourceOpened();
}

void Session::setPattern(std::string pattern, MatchOptions options) {
  if (pattern == pattern_ && options == matchOptions_) return;
  pattern_ = std::move(pattern);
  matchOptions_ = options;
  explained_.reset();
  Q_EMIT patternChanged();
}

void Session::setNarrowing(Query narrowing) {
  if (narrowing == narrowing_) return;
  narrowing_ = std::move(narrowing);
  Q_EMIT narrowingChanged();
}

Query Session::wholeQuery() const {
  Query whole = narrowing_;
  if (!pattern_.empty()) whole.terms.insert(whole.terms.begin(), {pattern_, matchOptions_});
  if (index_ && index_->documents().size() < 2) whole.names.clear();  // Its box is then hidden.
  return whole;
}

void Session::explain(std::string bytes) {
  explained_ = std::move(bytes);
  Q_EMIT explainedChanged();
}

Session::Typed Session::query() const {
  if (!index_ || pattern_.empty()) return {};
  try {
    compile(pattern_, index_->coding(), matchOptions_);
    return {explained_ ? explained_ : pattern_bytes(pattern_, index_->coding(), matchOptions_), {}};
  } catch (const Error& malformed) {
    return {std::nullopt, translated(malformed.message())};
  }
}

}  // namespace stringscope::ui
