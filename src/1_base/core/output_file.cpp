#include "core/output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "core/strings.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

[[noreturn]] void fail(const std::filesystem::path& path, int code) {
  const std::string message =
      fmt::format("cannot write {}: {}", quote(path.native()), std::generic_category().message(code));
  if (code == ENOSPC || code == EDQUOT || code == EFBIG) throw LimitError(message);
  throw InputError(message);
}

/// The file that a chain of symbolic links ends at, which need not exist. Empty if the chain passes one of
/// the process's descriptors, as /dev/stdout does.
std::filesystem::path follow_links(const std::filesystem::path& path) {
  constexpr int max_links = 40;
  std::filesystem::path target = path;
  std::error_code ignored;
  for (int links = 0; std::filesystem::is_symlink(target, ignored); ++links) {
    if (links == max_links) fail(path, ELOOP);
    if (std::filesystem::equivalent(target.parent_path(), "/dev/fd", ignored)) return {};
    target = target.parent_path() / std::filesystem::read_symlink(target);
  }
  return target;
}

/// Gives `file` the mode of `model`, and its owner and group as far as this user may.
void copy_access(const struct stat& model, int file) {
  const bool same_group = fchown(file, model.st_uid, model.st_gid) == 0 ||
                          fchown(file, static_cast<uid_t>(-1), model.st_gid) == 0;
  // Another group gets no more than everyone had.
  const mode_t others = model.st_mode & 07U;
  fchmod(file, model.st_mode & (same_group ? 0777U : 0707U | (others << 3U)));
}

/// Returns 0 or an errno value.
int store(const std::filesystem::path& path, std::string_view content, int mode,
          const struct stat* model = nullptr) {
  std::error_code error;
  if (path.has_parent_path()) std::filesystem::create_directories(path.parent_path(), error);
  if (error) return error.value();
  const int file = open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC | mode, model != nullptr ? 0600 : 0666);
  if (file < 0) return errno;
  if (model != nullptr) copy_access(*model, file);
  int code = 0;
  while (!content.empty() && code == 0) {
    const ssize_t written = write(file, content.data(), content.size());
    if (written >= 0) {
      content.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno != EINTR) {
      code = errno;
    }
  }
  if (code == 0 && fsync(file) != 0 && errno != EINVAL) code = errno;
  if (close(file) != 0 && code == 0) code = errno;
  return code;
}

}  // namespace

void write_file(const std::filesystem::path& path, std::string_view content) {
  std::error_code ignored;
  const std::filesystem::path target = follow_links(path);
  // A device or a pipe must not be renamed over.
  if (target.empty() || std::filesystem::is_other(target, ignored)) return append_file(path, content);
  const std::filesystem::path draft =
      target.parent_path() / fmt::format(".{}.{}.part", target.filename().string(), getpid());
  struct stat old {};
  int code = store(draft, content, O_TRUNC, stat(target.c_str(), &old) == 0 ? &old : nullptr);
  if (code == 0 && std::rename(draft.c_str(), target.c_str()) != 0) code = errno;
  if (code != 0) {
    std::filesystem::remove(draft, ignored);
    fail(path, code);
  }
}

void write_files(const std::filesystem::path& folder, const std::map<std::string, std::string>& files) {
  for (const auto& [name, content] : files) write_file(folder / name, content);
}

void append_file(const std::filesystem::path& path, std::string_view content) {
  if (const int code = store(path, content, O_APPEND); code != 0) fail(path, code);
}

}  // namespace morphic
