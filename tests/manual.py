"""The manual's pages, and the commands and files that they show."""

import re
import shlex
from pathlib import Path

ROOT = Path(__file__).parents[1]
PAGES = {path.name: path for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}


def text_of(page):
    return PAGES[page].read_text("utf-8")


def commands(page):
    """Each line of a listing that starts with `gridmark`, as its arguments."""
    lines = re.findall(r"(?m)^(?:    )?gridmark ([a-z]+(?:\\\n|.)*)", text_of(page))
    return [shlex.split(line.replace("\\\n", ""), comments=True) for line in lines]


def examples(page):
    return re.findall(r"```yaml\n(.*?)```", text_of(page), re.DOTALL)
