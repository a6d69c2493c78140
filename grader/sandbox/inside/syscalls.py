"""The seccomp allow-list. Any other system call fails with EPERM."""

import ctypes
import errno
import fcntl
import os
import struct
import termios

import pyseccomp as seccomp

_ALLOWED = """
    read readv pread64 write writev pwrite64 lseek _llseek close close_range dup dup2 dup3
    stat lstat fstat newfstatat statx stat64 lstat64 fstat64 fstatat64 statfs fstatfs
    access faccessat faccessat2 readlink readlinkat getdents getdents64 getcwd chdir fchdir
    pipe pipe2 mkdir mkdirat rmdir unlink unlinkat rename renameat renameat2 ftruncate
    fsync fdatasync brk mmap mmap2 munmap mremap mprotect madvise msync mbind get_mempolicy
    futex futex_time64 set_robust_list set_tid_address rseq sched_yield sched_getaffinity getcpu
    rt_sigaction rt_sigprocmask rt_sigreturn rt_sigsuspend rt_sigtimedwait sigreturn sigaltstack
    membarrier restart_syscall pause alarm setitimer getitimer nanosleep clock_nanosleep
    poll ppoll select pselect6 epoll_create1 epoll_ctl epoll_wait epoll_pwait
    clock_gettime clock_gettime64 clock_getres gettimeofday time times getrusage getrlimit
    getpid getppid gettid getuid geteuid getgid getegid uname sysinfo getrandom exit exit_group
"""
#: To become another program, and to start others beside itself.
_EXECUTING, _STARTING = "execve arch_prctl", "vfork wait4"
#: Not F_SETOWN, which aims signals at another process, nor locks, which another child could feel.
_FCNTL = (fcntl.F_DUPFD, fcntl.F_DUPFD_CLOEXEC, fcntl.F_GETFD, fcntl.F_SETFD, fcntl.F_GETFL)
_IOCTL = (termios.TCGETS, termios.TIOCGWINSZ, termios.FIOCLEX, termios.FIONCLEX, termios.FIONBIO)
_CLONE_THREAD, _CLONE_VFORK = 0x10000, 0x4000
_PR_SET_SECCOMP, _SECCOMP_MODE_FILTER = 22, 2
_INSTRUCTION_BYTES = 8
#: Stands for the child's own id, so that the filter is compiled once for all children.
_OWN_PID = 0x7EADBEEF


def compile_filter(executes: bool, starts_processes: bool) -> bytes:
    """The filter as the kernel takes it, with a blank for the child's id."""
    rules = seccomp.SyscallFilter(seccomp.ERRNO(errno.EPERM))

    def allow(name: str, *conditions: object) -> None:
        if seccomp.resolve_syscall(seccomp.Arch.NATIVE, name) >= 0:
            rules.add_rule(seccomp.ALLOW, name, *conditions)

    for name in f"{_ALLOWED} {_EXECUTING * executes} {_STARTING * starts_processes}".split():
        allow(name)
    for name, flags in (("open", 1), ("openat", 2)):
        # Before Linux 6.2, Landlock lets O_RDONLY | O_TRUNC empty any file that may be read.
        allow(name, seccomp.Arg(flags, seccomp.MASKED_EQ, os.O_TRUNC, 0))
        for mode in (os.O_WRONLY, os.O_RDWR):
            allow(name, seccomp.Arg(flags, seccomp.MASKED_EQ, os.O_ACCMODE, mode))
    for name, commands in (("fcntl", _FCNTL), ("ioctl", _IOCTL)):
        for command in commands:
            allow(name, seccomp.Arg(1, seccomp.EQ, command))
    for name in ("kill", "tgkill"):
        allow(name, seccomp.Arg(0, seccomp.EQ, _OWN_PID))
    allow("prlimit64", seccomp.Arg(0, seccomp.EQ, 0))
    for flag in (_CLONE_THREAD, _CLONE_VFORK) if starts_processes else (_CLONE_THREAD,):
        allow("clone", seccomp.Arg(0, seccomp.MASKED_EQ, flag, flag))
    # Its flags are out of a filter's sight. On ENOSYS the C library falls back to clone.
    rules.add_rule(seccomp.ERRNO(errno.ENOSYS), "clone3")
    with os.fdopen(os.memfd_create("filter"), "w+b") as file:
        rules.export_bpf(file)
        file.seek(0)
        return file.read()


def load_filter(libc: ctypes.CDLL, compiled: bytes) -> None:
    """Put this process, and all that it starts, under the filter for good."""
    own = compiled.replace(struct.pack("I", _OWN_PID), struct.pack("I", os.getpid()))
    code = ctypes.create_string_buffer(own, len(own))
    program = struct.pack("HP", len(own) // _INSTRUCTION_BYTES, ctypes.addressof(code))
    if libc.prctl(_PR_SET_SECCOMP, ctypes.c_ulong(_SECCOMP_MODE_FILTER), program, None, None):
        raise OSError(ctypes.get_errno(), "the seccomp filter was refused")
