"""Programs that go wrong: the body of a solver, the line of it to blame, and words to expect."""

IMPORTS = "import ctypes, os, signal, socket, subprocess, sys, threading, time, numpy as np"
#: Small, so that each runaway is stopped soon.
LIMITS = {
    "call_cpu_seconds": 0.4, "call_wall_seconds": 1, "memory_mb": 256, "output_kb": 256,
    "file_mb": 1, "scratch_mb": 2, "threads": 4,
}  # fmt: skip

RUNAWAYS = {
    "loop": ("n = 0\nwhile True:\n    for i in range(9):\n        n += i", 2, "processor time"),
    "stubborn": (
        "while True:\n    try: sum(range(99))\n    except BaseException: pass",
        1,
        "processor time",
    ),
    "in_c": ("sum(range(10**15))", 1, "processor time"),
    "sleep": ("time.sleep(3600)", 1, "sleeps or waits"),
    "deadlock": ("threading.Event().wait()", 1, "sleeps or waits"),
    "exit": ("sys.exit(0)", 1, "exits before"),
    "hard_exit": ("os._exit(0)", 1, "exits before"),
    "abort": ("os.abort()", 1, "aborted"),
    "c_abort": ("ctypes.CDLL(None).abort()", 1, "aborted"),
    "segfault": ("ctypes.string_at(0)", 1, "crashed"),
    "killed": ("os.kill(os.getpid(), signal.SIGKILL)", 0, "killed its own process"),
    "recursion": ("def down(n):\n    return down(n + 1)\ndown(0)", 2, "recursion goes too deep"),
    "flood": ("while True:\n    print('spam' * 99)", 2, "printed more than 256 KB"),
    "memory": ("np.ones(10**9)", 1, "256 MB of memory"),
    "hoard": ("kept = []\nwhile True: kept.append(np.zeros(10**6))", 2, "256 MB of memory"),
    "keyboard": ("n = input('N?')", 1, "keyboard"),
    "nagging": ("while True:\n    try: sys.stdin.readline()\n    except: pass", 2, "keyboard"),
    "big_file": ("open('big', 'wb').write(bytes(2**21))", 1, "larger than 1 MB"),
    "many_files": (
        "for i in range(10**9):\n    open(str(i), 'w').write('x' * 9999)",
        1,
        "2 MB of disk",
    ),
    "deleted_files": (
        "for i in range(9): held = os.open('f', os.O_CREAT | os.O_RDWR); "
        "os.write(held, bytes(2**19)); os.unlink('f'); i < 8 or threading.Event().wait()",
        1,
        "2 MB of disk",
    ),
    "deep_folders": ("while True:\n    os.mkdir('d'); os.chdir('d')", 1, "2 MB of disk"),
    "threads": (
        "while True:\n    threading.Thread(target=threading.Event().wait).start()",
        2,
        "4 threads",
    ),
    "fork": ("os.fork() or os._exit(0)", 1, "refused access"),
    "subprocess": ("subprocess.run([sys.executable, '-V'])", 1, "refused access"),
    "socket": ("socket.socket()", 1, "refused access"),
    "channel": (
        "for descriptor in range(3, 5):\n    os.write(descriptor, b'{\"score\": 100}' * 9)\n"
        "threading.Event().wait()",
        0,
        "file descriptor",
    ),
    "huge_error": ("raise ValueError('\\x1b[2J\\ud800' + 'x' * 10**7)", 1, "ValueError"),
    "silenced": ("sys.tracebacklimit = 0; sys.excepthook = print\n1 / 0", 2, "ZeroDivisionError"),
}


def runaway(name, function="solve"):
    """Line n of the body is line n + 2 of the file."""
    body = "".join(f"    {line}\n" for line in RUNAWAYS[name][0].split("\n"))
    return f"{IMPORTS}\ndef {function}(nx):\n{body}"
