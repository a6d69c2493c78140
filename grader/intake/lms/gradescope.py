"""Gradescope's "Export Submissions": a folder `submission_ID` for each, and one file of metadata.

The file is YAML written by Ruby, so its keys begin with a colon:

    submission_ID:
      :submitters:
      - {:name: ..., :sid: ..., :email: ...}
      :created_at: 2031-05-09 20:00:00.000000000 Z
      :results: ...
      :history: ...
"""

from typing import Annotated

import yaml
from pydantic import BaseModel, Field, TypeAdapter, ValidationError

from grader.intake.lms.label import Label
from grader.intake.times import read_time
from reference.message import InputError, message
from reports.people import Person
from variants.files.decoding import decode

METADATA = "submission_metadata.yml"
#: The file holds the results of every attempt. This is a thousand students with twenty each.
MAX_METADATA_MB = 128
#: The results nest a few levels. The loader recurses, and must not be given much more.
_MAX_DEPTH = 50


class _Submitter(BaseModel):
    name: Annotated[str, Field(alias=":name")] = ""
    sid: Annotated[str, Field(alias=":sid")] = ""
    email: Annotated[str, Field(alias=":email")] = ""


class _Submission(BaseModel):
    submitters: Annotated[list[_Submitter], Field(alias=":submitters")]
    created_at: Annotated[str, Field(alias=":created_at")] = ""


def submitter(name: str, email: str, sid: str) -> Person:
    """A user of Gradescope. A roster may hold their student number as an id or as a login."""
    return Person("", name, email, sid, logins=(sid,) if sid else ())


def labels(metadata: bytes) -> dict[str, Label]:
    """The label of each submission, by the name of its folder. Raises InputError."""
    try:
        submissions = TypeAdapter(dict[str, _Submission]).validate_python(_load(decode(metadata)))
    except (yaml.YAMLError, ValidationError):
        raise InputError(message("intake.bad_metadata", file=METADATA)) from None
    return {
        folder: Label(
            "gradescope",
            folder,
            submitters=tuple(submitter(s.name, s.email, s.sid) for s in submission.submitters),
            handed_in=read_time(submission.created_at),
        )
        for folder, submission in submissions.items()
    }


def _load(text: str) -> object:
    """With every value as text, and no tag obeyed."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    depth = 0
    for event in yaml.parse(text, loader):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        if depth > _MAX_DEPTH:
            raise yaml.YAMLError
    return yaml.load(text, loader)
