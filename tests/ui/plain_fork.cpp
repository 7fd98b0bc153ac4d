// QProcess starts a child that shares our memory until it executes. The thread sanitizer takes that
// for a fork, and its notes for the child then derail the parent. So here it is made a real fork.

#ifdef __SANITIZE_THREAD__

#include <cstdarg>

#include <dlfcn.h>
#include <sched.h>

extern "C" int clone(int (*start)(void*), void* stack, int flags, void* argument, ...) noexcept {
  std::va_list rest;
  va_start(rest, argument);
  auto* const descriptor = va_arg(rest, int*);
  va_end(rest);
  const auto next = reinterpret_cast<decltype(&clone)>(dlsym(RTLD_NEXT, "clone"));
  return next(start, stack, flags & ~(CLONE_VM | CLONE_VFORK), argument, descriptor, nullptr,
              nullptr);
}

#endif
