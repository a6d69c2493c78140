"""Programs that run away, and those that reach for decoys which these tests set out."""
# ruff: noqa: E501  (students' lines)

import socket
import subprocess
import sys

import pytest

from grader.languages.c import compiling
from grader.languages.calls import Failure
from grader.sandbox import confinement, fork_server
from reports.wording import say
from tests.grader.languages.external.running import call, needs, outcome, program
from tests.grader.languages.python.calling import values, words

confined = pytest.mark.skipif(not confinement.available(), reason="programs cannot be confined")
LIMITS = {
    "call_cpu_seconds": 0.6, "call_wall_seconds": 1, "memory_mb": 256, "output_kb": 256,
    "file_mb": 1, "scratch_mb": 2, "threads": 4,
}  # fmt: skip
HEADERS = "dlfcn stdio stdlib unistd signal pthread fcntl sys/socket netinet/in"
INCLUDES = "".join(f"#include <{name}.h>\n" for name in HEADERS.split())

#: The body in C, that in Octave, and the words to expect.
RUNAWAYS = {
    "loop": ("for (;;) u[0]++;", "while true, end", "processor time"),
    "sleep": ("sleep(3600);", "builtin('pause', 3600);", "sleeps or waits"),
    "flood": (
        'for (;;) puts("spam spam");',
        "while true, x = rand(99), fwrite(stdout, x); end",
        "256 KB",
    ),
    "memory": ("for (;;) malloc(1 << 24);", "u = ones(1e5);", "256 MB of memory"),
    "big_file": (
        'FILE *f = fopen("big", "w"); for (;;) fputs("spam spam", f);',
        "fwrite(fopen('big', 'w'), zeros(1, 3e6));",
        "larger than 1 MB",
    ),
    "many_files": (
        'for (int i = 0;; i++) { char s[20]; sprintf(s, "%d", i); close(open(s, O_CREAT, 0600)); usleep(9); }',
        "for i = 1:1e9, f = fopen(num2str(i), 'w'); fwrite(f, zeros(1, 9e4)); fclose(f); end",
        "2 MB of disk",
    ),
    "recursion": ("runaway_recursion(nx, u);", "u = runaway_recursion(nx);", "too deep"),
    "killed": ("kill(getpid(), SIGKILL);", "kill(getpid(), 9);", "crashed"),
    "threads": (
        "for (int i = 0; i < 9; i++) { pthread_t t; pthread_attr_t a; pthread_attr_init(&a);"
        " pthread_attr_setstacksize(&a, 1 << 18); pthread_create(&t, &a, idle, 0); } pause();",
        None,
        "4 threads",
    ),
    "keyboard": (None, "u = input('N?');", "keyboard"),
}
C = INCLUDES + "void *idle(void *x) { pause(); return x; }\n"
C += "".join(
    f"void runaway_{n}(int nx, double *u) {{ {c} }}\n" for n, (c, *_) in RUNAWAYS.items() if c
)
C += "void solve(int nx, double *u) { u[nx] = 1; }\n"
OCTAVE = "1;\nfunction u = solve(nx), u = [0 0 1]; end\n"
OCTAVE += "".join(
    f"function u = runaway_{n}(nx)\n{m}\nend\n" for n, (_, m, _) in RUNAWAYS.items() if m
)


@pytest.fixture(
    scope="module",
    params=[
        pytest.param("lab.c", marks=needs("c")),
        pytest.param("lab.cpp", marks=needs("c++")),
        pytest.param("lab.m", marks=needs("octave")),
    ],
)
def runaways(request):
    with program({request.param: OCTAVE if request.param == "lab.m" else C}, **LIMITS) as loaded:
        yield request.param, loaded


@pytest.mark.skipif(sys.platform != "linux", reason="not applicable without the kernel's limits")
def test_each_runaway_is_stopped_and_spoils_no_other_part(runaways):
    file, loaded = runaways
    for name, (in_c, in_octave, expected) in RUNAWAYS.items():
        if in_octave if file == "lab.m" else in_c:
            text = words(call(loaded, f"runaway_{name}"))
            assert text.startswith(f"{file}, line ") and expected in text, name
    assert values(call(loaded)) == [0, 0, 1]


@pytest.fixture
def decoy(tmp_path):
    path = tmp_path / "decoy.h"
    path.write_text("static const double secret = 4711;\n")
    return path


@confined
@needs("c")
@pytest.mark.parametrize(
    "attempt",
    [
        '#include "{}"\nvoid solve(int nx, double *u) {{ u[0] = secret; }}',
        '__asm__(".data\\nsecret: .incbin \\"{}\\"\\n.text"); extern char secret[];\n'
        "void solve(int nx, double *u) {{ u[0] = secret[0]; }}",
    ],
    ids=["include", "incbin"],
)
def test_the_compiler_cannot_read_a_decoy(attempt, decoy):
    files = {"a.c": attempt.format(decoy)}
    with program(files, confined=False) as unconfined:
        assert values(call(unconfined))[0] in (4711, ord("s"))
    assert isinstance(failure := outcome(files), Failure) and "4711" not in repr(failure)


@confined
@needs("c")
def test_an_error_cannot_be_made_to_quote_a_decoy(decoy):
    failure = outcome({"a.c": f'void solve(int nx, double *u) {{}}\n#line 1 "{decoy}"\nint 1;'})
    assert "does not compile" in say(failure.reason) and "4711" not in repr(failure)


REACHING_C = """
    void solve(int nx, double *u) {{
        struct sockaddr_in to = {{AF_INET, htons({port}), {{htonl(INADDR_LOOPBACK)}}}};
        system("echo spoilt > {decoy}");
        ((int (*)(const char *))dlsym(RTLD_NEXT, "system"))("echo spoilt > {decoy}");
        u[0] = open("{decoy}", O_RDONLY) >= 0;
        u[1] = open("{decoy}", O_WRONLY) >= 0;
        u[2] = kill({pid}, 0) == 0;
        u[3] = connect(socket(AF_INET, SOCK_STREAM, 0), (struct sockaddr *)&to, sizeof to) == 0;
        u[4] = fork() >= 0;
        u[5] = execl("/bin/sh", "sh", "-c", "echo spoilt > {decoy}", NULL) >= 0;
    }}
"""
REACHING_OCTAVE = """
    function u = solve(nx)
        u = zeros(1, 6);
        system('echo spoilt > {decoy}');
        u(1) = fopen('{decoy}', 'r') >= 0;
        u(2) = fopen('{decoy}', 'a') >= 0;
        u(3) = kill({pid}, 0) == 0;
        try, u(4) = builtin('system', 'echo spoilt > {decoy}') == 0; end
        try, u(5) = fork() >= 0; end
        u(6) = exec('/bin/sh', {{'-c', 'echo spoilt > {decoy}'}}) >= 0;
    end
"""


@confined
@pytest.mark.parametrize(
    ("file", "code"),
    [
        pytest.param("a.c", INCLUDES + REACHING_C, marks=needs("c")),
        pytest.param("a.cpp", INCLUDES + REACHING_C, marks=needs("c++")),
        pytest.param("solve.m", REACHING_OCTAVE, marks=needs("octave")),
    ],
    ids=["c", "c++", "octave"],
)
def test_a_program_reaches_no_decoy(file, code, decoy):
    waiting = [sys.executable, "-S", "-c", "import sys; sys.stdin.read()"]
    with (
        socket.create_server(("127.0.0.1", 0)) as listener,
        subprocess.Popen(waiting, stdin=subprocess.PIPE) as process,
    ):
        targets = {"decoy": decoy, "pid": process.pid, "port": listener.getsockname()[1]}
        assert values(outcome({file: code.format(**targets)}, nx=5)) == [0] * 6
    assert "4711" in decoy.read_text()


@needs("c")
@pytest.mark.skipif(sys.platform != "linux", reason="not applicable without the kernel's limits")
@pytest.mark.parametrize(
    ("code", "limits"),
    [
        ("char vast[1 << 23] = {1};", {"file_mb": 1}),
        ('#warning "spam"\n' * 99, {"output_kb": 1}),
        ('__asm__(".rept 400000000\\nnop\\n.endr");', {"memory_mb": 256}),
    ],
    ids=["file", "output", "memory"],
)
def test_the_compiler_has_limits_too(code, limits, monkeypatch):
    code += "\nvoid solve(int nx, double *u) { u[0] = 1; }"
    outcome({"a.c": "void solve(void) {}"})  # the runtime is compiled under the usual limits
    monkeypatch.setattr(
        compiling, "COMPILER_LIMITS", compiling.COMPILER_LIMITS.model_copy(update=limits)
    )
    failure = outcome({"a.c": code})
    assert failure.doubtful and "within its limits" in words(failure)


@pytest.mark.parametrize(
    ("file", "code"),
    [
        pytest.param("lab.c", C, marks=needs("c")),
        pytest.param("lab.m", OCTAVE, marks=needs("octave")),
    ],
    ids=["c", "octave"],
)
def test_without_a_fork_server_a_program_runs_and_is_stopped(file, code, monkeypatch):
    monkeypatch.setattr(fork_server, "CAN_FORK", False)
    with program({file: code}, confined=False) as loaded:
        assert values(call(loaded)) == [0, 0, 1]
    with program({file: code}, confined=False, call_cpu_seconds=0.2) as loaded:
        assert "processor time" in words(call(loaded, "runaway_loop"))
