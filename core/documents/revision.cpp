#include "core/documents/revision.h"

#include <algorithm>
#include <filesystem>
#include <set>

#include <sys/stat.h>

#include "core/base/atomic_file.h"
#include "core/base/file_lock.h"
#include "core/catalogue/index_file.h"
#include "core/documents/encodings.h"
#include "core/documents/origin.h"

namespace stringscope {
namespace {

/// The share of the files with relative paths that are in this folder.
double share_in(const std::string& folder, const Origin& origin) {
  const Source there{.folder = folder};
  double relative = 0;
  double found = 0;
  for (const Origin::File& file : origin.files) {
    if (!file.checksum || file.path.starts_with('/')) continue;
    ++relative;
    found += there.can_read_again(file.path) ? 1 : 0;
  }
  return found / std::max(relative, 1.0);
}

/// An index that lies among its sources is not one of them. Otherwise it is skipped as binary.
void drop_own_file(Listing& listing, const Source& source, const std::string& own_file) {
  if (!source.options.raw && !source.options.binary) return;
  std::erase_if(listing.files, [&](const SourceFile& file) {
    return is_same_file(source.resolve(file.path), own_file);
  });
}

/// With no file left, an unmounted disk is likelier than a wish for an empty index.
Listing list_again(const Origin& origin, const std::string& name, const Progress& progress) {
  Source present = origin.source;
  std::erase_if(present.paths,
                [&](const auto& path) { return !origin.source.can_read_again(path); });
  Listing listing = list_files(present, progress);
  drop_own_file(listing, present, name);
  const auto first = std::ranges::find_if(
      origin.files, [](const auto& file) { return file.checksum.has_value(); });
  if (first == origin.files.end() && present.paths.empty())
    throw Error("%1: was not made from files", name);
  if (first != origin.files.end() && listing.files.empty())
    throw Error("%1: is left as it is, since all its source files are gone, such as %2", name,
                present.resolve(first->path));
  return listing;
}

std::map<std::string_view, const Origin::File*> by_path(const Origin& origin) {
  std::map<std::string_view, const Origin::File*> files;
  for (const Origin::File& file : origin.files) files.emplace(file.path, &file);
  return files;
}

std::size_t find_document(const Index& index, const std::string& name,
                          const std::string& document) {
  if (const auto found = index.documents().find(document)) return *found;
  throw Error("%1: has no document '%2'; names are as 'locate' prints them", name, document);
}

/// Works out the files of the new collection, and which of them to take from the old one.
class Reviser {
 public:
  Reviser(const Index& index, const std::string& name, const Progress& progress)
      : index_(index),
        name_(name),
        progress_(progress),
        origin_(origin_of(index, name)),
        source_(origin_.source) {
    for (const Origin::File& file : origin_.files)
      listing_.files.push_back({.path = file.path, .kept = &file});
  }

  void update() {
    const Changes changes = SourceWatch().look(index_, name_, progress_);
    const auto old = by_path(origin_);
    Listing fresh = list_again(origin_, name_, progress_);
    const std::set<std::string> modified(changes.modified.begin(), changes.modified.end());
    for (SourceFile& file : fresh.files) {
      if (old.contains(file.path) && !modified.contains(file.path)) file.kept = old.at(file.path);
    }
    std::ranges::copy_if(listing_.files, std::back_inserter(fresh.files),
                         [](const SourceFile& file) { return !file.kept->checksum; });
    for (const std::string& path : changes.gone)
      fresh.notices.emplace_back("%1: is gone, and so is left out", path);
    listing_ = std::move(fresh);
  }

  void add(const std::vector<std::string>& paths) {
    Source more{.paths = paths, .options = source_.options};
    if (source_.folder.empty()) source_.folder = more.anchored().folder;
    for (std::string& path : more.paths) {
      if (!source_.folder.empty() && !is_same_file(source_.folder, "."))
        path = more.anchored().resolve(path);
      if (std::ranges::count(source_.paths, path) == 0) source_.paths.push_back(path);
    }
    Listing found = list_files(more, progress_);
    drop_own_file(found, more, name_);
    listing_.notices.insert(listing_.notices.end(), found.notices.begin(), found.notices.end());
    listing_.skipped += found.skipped;
    std::map<std::string, std::size_t> places;
    for (std::size_t place = 0; place < listing_.files.size(); ++place)
      places.emplace(identity_of(listing_.files[place].path), place);
    for (SourceFile& file : found.files) {
      if (!more.can_read_again(file.path)) places.erase(identity_of(file.path));
      const auto [known, is_new] = places.emplace(identity_of(file.path), listing_.files.size());
      if (is_new) listing_.files.emplace_back();
      if (!is_new) file.path = listing_.files[known->second].path;
      std::erase_if(source_.options.removed, [&](const std::string& document) {
        return document == file.path || document.starts_with(file.path + '/');
      });
      listing_.files[known->second] = std::move(file);
    }
  }

  void remove(const std::string& document) {
    find_document(index_, name_, document);
    source_.options.removed.insert(document);
  }

  void decode_again(const std::string& document, const std::string& encoding) {
    const std::size_t number = find_document(index_, name_, document);
    const Origin::File& file = origin_.file_of(number);
    if (!file.checksum || index_.documents().encoding(number).empty())
      throw Error("%1: is not a text file that can be read again", document);
    source_.options.encoding_of.erase(document);
    if (!encoding.empty()) check_encoding(source_.options.encoding_of[document] = encoding);
    for (SourceFile& listed : listing_.files) {
      if (listed.kept == &file) listed = {.path = file.path, .is_named = true};
    }
  }

  Loaded build(const Recipe& recipe) const {
    check_memory(recipe, name_, {index_.whole_text().size()});
    Import import = import_revised(recipe);
    return build_and_advise(import.collection, name_, recipe, std::move(import.notices), progress_);
  }

 private:
  std::string identity_of(const std::string& path) const {
    return std::filesystem::path(source_.resolve(path)).lexically_normal();
  }

  // The old text is let go before the build.
  Import import_revised(const Recipe& recipe) const {
    const Collection old = restore_collection(index_, progress_);
    const auto check_growth = [&](std::uint64_t size) {
      check_memory(recipe, name_, {size}, size);
    };
    return import_files(listing_, source_, progress_, check_growth, &old);
  }

  const Index& index_;
  const std::string& name_;
  const Progress& progress_;
  Origin origin_;
  Source source_;
  Listing listing_;
};

}  // namespace

Origin origin_of(const Index& index, const std::string& name) {
  std::optional<Origin> origin;
  try {
    origin = Origin::of(index.documents());
  } catch (const DamagedIndex& damage) {
    throw damage.in_file(name);
  }
  if (!origin) throw Error("%1: was not made from files", name);
  std::error_code missing;
  const std::string beside = std::filesystem::canonical(name, missing).parent_path();
  std::string& folder = origin->source.folder;
  if (!missing && !folder.empty() && folder != beside && share_in(beside, *origin) > 0.5 &&
      share_in(folder, *origin) == 0)
    folder = beside;
  return std::move(*origin);
}

std::uint64_t SourceWatch::checksum(const std::string& path, const Progress& progress) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return 0;
  const Stamp stamp{status.st_size,        static_cast<std::int64_t>(status.st_ino),
                    status.st_mtim.tv_sec, status.st_mtim.tv_nsec,
                    status.st_ctim.tv_sec, status.st_ctim.tv_nsec};
  auto& known = seen_[path];
  try {
    if (known.first != stamp) known = {stamp, checksum_of_file(path, progress)};
  } catch (const Error&) {
    known = {stamp, 0};  // As import records a file that it cannot read.
  }
  return known.second;
}

Changes SourceWatch::look(const Index& index, const std::string& own_file,
                          const Progress& progress) {
  const Origin origin = origin_of(index, own_file);
  const Listing listing = list_again(origin, own_file, progress);
  auto unseen = by_path(origin);
  Changes changes;
  std::uint64_t done = 0;
  for (const SourceFile& file : listing.files) {
    progress.report(Phase::checking, done++, listing.files.size());
    const auto known = unseen.extract(file.path);
    if (origin.source.options.removed.contains(file.path)) continue;
    if (!known) {
      changes.added.push_back(file.path);
    } else if (known.mapped()->checksum != checksum(origin.source.resolve(file.path), progress)) {
      changes.modified.push_back(file.path);
    }
  }
  for (const auto& [path, file] : unseen) {
    if (file->checksum && !origin.source.options.removed.contains(file->path))
      changes.gone.emplace_back(path);
  }
  return changes;
}

Loaded revise(const Index& index, const std::string& name, const Revision& revision,
              std::optional<std::uint64_t> max_memory, const Progress& progress) {
  Reviser reviser(index, name, progress);
  if (revision.updates) reviser.update();
  for (const std::string& document : revision.remove) reviser.remove(document);
  for (const auto& [document, encoding] : revision.encodings)
    reviser.decode_again(document, encoding);
  if (!revision.add.empty()) reviser.add(revision.add);
  const Index::Description& description = index.description();
  return reviser.build({description.kind, description.parameters.values(), max_memory});
}

Loaded revise_file(const std::string& path, const Revision& revision,
                   std::optional<std::uint64_t> max_memory, const Progress& progress) {
  const FileLock lock(path, progress);
  const std::unique_ptr<Index> index = open_index(path, progress);
  AtomicFile::check_writable(path);
  Loaded revised = revise(*index, path, revision, max_memory, progress);
  save_index(*revised.index, path, progress);
  revised.file = path;
  return revised;
}

}  // namespace stringscope
