#include "core/documents/source_watch.h"

#include <algorithm>
#include <filesystem>

#include <sys/stat.h>

#include "core/documents/loading.h"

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

}  // namespace

void drop_own_file(Listing& listing, const Source& source, const std::string& own_file) {
  if (!source.options.raw && !source.options.binary) return;
  std::erase_if(listing.files, [&](const SourceFile& file) {
    return is_same_file(source.resolve(file.path), own_file);
  });
}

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
  auto unseen = origin.by_path();
  Changes changes;
  const std::uint64_t memory = available_memory();
  std::uint64_t done = 0;
  for (const SourceFile& file : listing.files) {
    progress.report(Phase::checking, done++, listing.files.size());
    const auto known = unseen.extract(file.path);
    if (origin.source.options.removed.contains(file.path)) continue;
    if (!known) {
      changes.added.push_back(file.path);
    } else if (known.mapped()->documents.empty() && known.mapped()->checksum == file.size) {
      continue;  // As large as when it was set aside.
    } else if (file.size > memory ||
               known.mapped()->checksum != checksum(origin.source.resolve(file.path), progress)) {
      changes.modified.push_back(file.path);
    }
  }
  for (const auto& [path, file] : unseen) {
    if (file->checksum && !origin.source.options.removed.contains(file->path))
      changes.gone.emplace_back(path);
  }
  return changes;
}

}  // namespace stringscope
