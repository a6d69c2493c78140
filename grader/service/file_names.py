"""Users' own file names, made fit for any system without losing their extensions."""

import re

from reports.files import safe_name

_EXTENSION = re.compile(r"(?s)(.+?)((?:\.tar)?\.[A-Za-z0-9]{1,8})?")


def safe_file_name(name: str) -> str:
    """As `safe_name`, but the extension is kept however long the name is."""
    parts = _EXTENSION.fullmatch(name)
    return safe_name(parts[1]) + (parts[2] or "") if parts else safe_name(name)


def safe_path(path: str) -> str:
    """A relative path, each part of which is a safe file name."""
    return "/".join(map(safe_file_name, path.split("/")))
