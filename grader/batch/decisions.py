"""The instructor's own files in the output folder: overrides.yaml and supplied/STUDENT.yaml."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Literal

import yaml
from pydantic import BaseModel, ConfigDict

from grader.intake.filenames import YAML, has_suffix, stem
from grader.intake.listing import children, disk_name, read_file
from grader.judging.overrides import Override
from reference.message import message
from reports.wording import Language, say
from variants.files.yaml_file import load_model

OVERRIDES = "overrides.yaml"
SUPPLIED = "supplied"


class OverridesFile(BaseModel):
    """overrides.yaml: the instructor's decisions, by student."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    format: Literal[1] = 1
    students: dict[str, tuple[Override, ...]] = {}


def read_overrides(out: Path) -> dict[str, tuple[Override, ...]]:
    """The decisions in an output folder, by student. Raises InputError."""
    path = out / OVERRIDES
    return load_model(read_file(path), str(path), OverridesFile).students if path.exists() else {}


def overrides_yaml(students: Mapping[str, Sequence[Override]], language: Language) -> bytes:
    """The content of overrides.yaml, under a comment on how to edit it."""
    content = {
        student: [override.model_dump(exclude_defaults=True) for override in overrides]
        for student, overrides in sorted(students.items())
        if overrides
    }
    body = yaml.safe_dump({"format": 1, "students": content}, allow_unicode=True, sort_keys=False)
    return f"# {say(message('override.heading'), language)}\n{body}".encode()


def read_supplied_files(out: Path) -> dict[str, bytes]:
    """The submission.yaml files that the instructor wrote, by the student they are named for."""
    folder = out / SUPPLIED
    paths = children(folder) if folder.is_dir() else []
    return {stem(disk_name(path)): read_file(path) for path in paths if has_suffix(path.name, YAML)}
