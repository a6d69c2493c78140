"""A digest of Gridmark's own code, wording and bundled assignments."""

import hashlib
from functools import cache
from pathlib import Path

from grader.sandbox.inside import PRODUCT_PACKAGES


@cache
def product_digest() -> str:
    """It changes with any edit, which a version number would not in a checkout."""
    total = hashlib.sha256()
    for package in PRODUCT_PACKAGES:
        root = Path(__file__).parents[2] / package
        names = (path.relative_to(root).as_posix() for path in root.rglob("*.*") if path.is_file())
        for name in sorted(names):
            if not name.startswith((".", "sample_class/")) and "__pycache__" not in name:
                content = (root / name).read_bytes().replace(b"\r\n", b"\n")
                total.update(name.encode() + hashlib.sha256(content).digest())
    return total.hexdigest()
