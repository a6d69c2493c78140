"""A wheel of the running product, made from its installed files: no checkout or network needed."""

import base64
import csv
import hashlib
import io
from collections.abc import Iterator
from importlib.metadata import distribution
from importlib.resources import files
from importlib.resources.abc import Traversable

from grader.sandbox.inside import PRODUCT_PACKAGES
from reports.documents.sheets.kit import zipped

_WHEEL = b"Wheel-Version: 1.0\nGenerator: gridmark\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def own_wheel() -> tuple[str, bytes]:
    """Its file name and content."""
    installed = distribution("gridmark")
    stem = f"gridmark-{installed.version}"
    info = f"{stem}.dist-info"
    contents = {path: data for name in PRODUCT_PACKAGES for path, data in _walk(files(name), name)}
    licences = [f"licenses/{name}" for name in installed.metadata.get_all("License-File", [])]
    for name in ("METADATA", "entry_points.txt", *licences):
        contents[f"{info}/{name}"] = (installed.read_text(name) or "").encode()
    contents[f"{info}/WHEEL"] = _WHEEL
    record = io.StringIO()
    rows = [(path, _digest(data), len(data)) for path, data in contents.items()]
    csv.writer(record, lineterminator="\n").writerows([*rows, (f"{info}/RECORD", "", "")])
    contents[f"{info}/RECORD"] = record.getvalue().encode()
    return f"{stem}-py3-none-any.whl", zipped(contents)


def _walk(folder: Traversable, path: str) -> Iterator[tuple[str, bytes]]:
    for entry in sorted(folder.iterdir(), key=lambda entry: entry.name):
        if entry.name == "__pycache__" or entry.name.startswith("."):
            continue
        if entry.is_dir():
            yield from _walk(entry, f"{path}/{entry.name}")
        else:
            yield f"{path}/{entry.name}", entry.read_bytes()


def _digest(data: bytes) -> str:
    return "sha256=" + base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
