"""How fast and how rightly similar work is found.

    python -m benchmarks.similarity             the time for a class of 2,000
    python -m benchmarks.similarity CLASS...    false flags and missed copies

Each CLASS is a source as `gridmark grade` takes it, with independent solutions of one lab.
"""

import ast
import builtins
import random
import re
import sys
import time
from collections.abc import Mapping
from importlib.resources import files
from pathlib import Path

from grader.intake.collect import collect
from grader.similarity import Work, find_similar, source_texts
from variants.catalogue import Catalogue

CLASS_SIZE = 2000
MOST_SECONDS = 60
#: One student in twenty copies.
COPY_EVERY = 20
#: Seven sample programs make 10 kB, the mean size of a public solution.
PROGRAMS_EACH = 7


def disguised(text: str, chance: random.Random) -> str:
    """Python with all its names changed, its comments gone, and its functions shuffled."""
    tree = ast.parse(text)
    for node in ast.walk(tree):
        for field in ("id", "arg", "name"):
            name = getattr(node, field, None)
            kept = isinstance(node, ast.alias) or name in ("np", "math", "self", None)
            if not kept and not hasattr(builtins, str(name)):
                setattr(node, field, f"my_{str(name)[::-1]}")
    functions = [node for node in tree.body if isinstance(node, ast.FunctionDef)]
    others = [node for node in tree.body if node not in functions]
    chance.shuffle(functions)
    tree.body = [*functions, *others]
    return ast.unparse(tree)


def invented_class(size: int, chance: random.Random) -> list[Work]:
    """Sample programs in which each student has changed three assignments in four."""
    folder = Path(str(files("grader") / "sample_class"))
    samples = [
        text for entry in collect(folder, None).entries for text in _python(entry.read().files)
    ]

    def changed(line: re.Match[str]) -> str:
        terms = (chance.choice("+-*/") + chance.choice("abc12") for _ in range(4))
        return line[0] + "".join(terms) * (chance.random() < 0.75)

    works, text = [], ""
    for number in range(1, size + 1):
        if number % COPY_EVERY:
            whole = "\n".join(chance.choices(samples, k=PROGRAMS_EACH))
            text = re.sub(r"(?m)^ +[^#\n\"']+ = [^#\n\"']*[\w\])]$", changed, whole)
        else:
            text = disguised(text, chance)
        works.append(Work(f"student{number:04}", {"lab.py": text.encode()}))
    return works


def time_a_large_class() -> bool:
    """Prints the figures, and returns whether they are within the target."""
    works = invented_class(CLASS_SIZE, random.Random(0))
    start = time.process_time()
    pairs = find_similar(works, Catalogue())
    seconds = time.process_time() - start
    planted = {
        (works[n - 2].key, works[n - 1].key) for n in range(COPY_EVERY, CLASS_SIZE + 1, COPY_EVERY)
    }
    found = planted & {(pair.a, pair.b) for pair in pairs}
    megabytes = sum(len(work.files["lab.py"]) for work in works) / 1e6
    print(f"{CLASS_SIZE} submissions, {megabytes:.0f} MB: {seconds:.1f} CPU s")
    print(f"Copies found: {len(found)} of {len(planted)}. Other pairs: {len(pairs) - len(found)}.")
    return seconds < MOST_SECONDS


def try_a_class(source: Path) -> None:
    """Prints the pairs that are flagged, and how many disguised copies are found, one at a time."""
    works = [Work(entry.key, entry.read().files) for entry in collect(source, None).entries]
    flagged = find_similar(works, Catalogue())
    tried = found = 0
    for work in works:
        if texts := _python(work.files):
            copy = {f"{n}.py": disguised(t, random.Random(n)).encode() for n, t in enumerate(texts)}
            pairs = find_similar([*works, Work("copy", copy)], Catalogue())
            tried += 1
            found += any({pair.a, pair.b} == {work.key, "copy"} for pair in pairs)
    count = len(works) * (len(works) - 1) // 2
    print(
        f"{source.name}: {len(works)} solutions, {len(flagged)} of {count} pairs flagged,", end=" "
    )
    print(f"{found} of {tried} copies found")
    for pair in flagged:
        print(f"  {pair.a}  {pair.b}  {pair.similarity}")


def _python(contents: Mapping[str, bytes]) -> list[str]:
    """The programs, if all of them are valid Python."""
    texts = list(source_texts(contents).values())
    try:
        for text in texts:
            ast.parse(text)
    except (SyntaxError, ValueError):
        return []
    return texts


if __name__ == "__main__":
    for argument in sys.argv[1:]:
        try_a_class(Path(argument))
    sys.exit(0 if sys.argv[1:] or time_a_large_class() else 1)
