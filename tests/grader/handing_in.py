"""Invented students' work, and the ways in which it is packed."""

import csv
import io
import json
import os
import textwrap
import zipfile

SWEEP = """\
def sweep(a, b, c, d):
    for i in range(1, len(d)):
        w = a[i] / b[i - 1]
        b[i] -= w * c[i - 1]
        d[i] -= w * d[i - 1]
    d[-1] /= b[-1]
    for i in range(len(d) - 2, -1, -1):
        d[i] = (d[i] - c[i] * d[i + 1]) / b[i]
    return d
"""

SOLVE = """
def solve(k, q, f, delta1, eps1, delta2, eps2, L):
    h = 1 / L
    a = [k(abs(i - 0.5) * h) for i in range(L + 1)]
    c = a[1:] + [0]
    b = [-(a[i] + c[i] + q(i * h) * h * h) for i in range(L + 1)]
    d = [-f(i * h) * h * h for i in range(L + 1)]
    b[0], c[0], d[0] = -(k(0.0) + delta1 * h), k(0.0), -eps1 * h
    a[L], b[L], d[L] = k(1.0), -(k(1.0) + delta2 * h), -eps2 * h
    return sweep(a, b, c, d)
"""

#: Right for any variant of `robin`, and wrong in the sign of the right end's term.
RIGHT = SWEEP + SOLVE
WRONG = RIGHT.replace("k(1.0) + delta2 * h", "k(1.0) - delta2 * h")
#: Fails at once, which makes it the cheapest work to grade.
UNFINISHED = "def solve(L):\n    raise NotImplementedError\n"
MANIFEST = "variant: robin-2\nclaims:\n  solve: {order: O(h)}\n"


def work(program=RIGHT, manifest=MANIFEST):
    return {"solver.py": program, "submission.yaml": manifest}


def flat(tree, prefix=""):
    for name, content in tree.items():
        if isinstance(content, dict):
            yield from flat(content, f"{prefix}{name}/")
        else:
            yield prefix + name, content.encode() if isinstance(content, str) else content


def lay_out(folder, tree):
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in flat(tree):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def zipped(tree, encoding=None, method=zipfile.ZIP_DEFLATED):
    """With an `encoding`, names are stored in it unmarked, as old archivers do."""

    class Legacy(zipfile.ZipInfo):
        def _encodeFilenameFlags(self):
            return self.filename.encode(encoding), self.flag_bits

    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in flat(tree):
            archive.writestr((Legacy if encoding else zipfile.ZipInfo)(name), content, method)
    return packed.getvalue()


def results(out):
    records = (json.loads(path.read_bytes()) for path in (out / "results").glob("*.json"))
    return {record["student"]: record for record in records}


def rows(path):
    return list(csv.DictReader(io.StringIO(path.read_text("utf-8-sig"))))


def note_keys(record):
    return [note["key"] for note in record["notes"]]


def altered_machine(folder, code):
    """An environment in which each of the command's interpreters first runs `code`."""
    lay_out(folder, {"sitecustomize.py": textwrap.dedent(code)})
    path = filter(None, [str(folder), os.environ.get("PYTHONPATH")])
    return os.environ | {"PYTHONPATH": os.pathsep.join(path)}
