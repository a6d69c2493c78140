"""Names in Moodle's "Download all submissions": `mod/assign/classes/downloader.php`."""

import re

from grader.intake.lms.label import Label

#: `NAME_ID_assignsubmission_PLUGIN`, then nothing or `_` for a folder, or `_FILE` in a flat
#: download. For team work NAME and ID are the group's, and the default group has no ID.
_NAME = re.compile(r"(?P<name>.*?)(?:_(?P<id>\d+))?_assignsubmission_[a-z]+(?:_(?P<file>.*))?")
#: What stands for every name in anonymous marking.
ANONYMOUS = ("participant", "участник")


def label(name: str) -> Label | None:
    """None for a name that is not Moodle's.

    >>> label("Default group_assignsubmission_file").owner
    'Default group'
    """
    found = _NAME.fullmatch(name)
    return found and Label("moodle", found["name"], found["id"] or "", found["file"] or "")
