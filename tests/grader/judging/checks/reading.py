"""What a student gets from a verdict."""

from reports.wording import LANGUAGES, say


def worded(verdict):
    """The verdict, once it is known to have its words in every language."""
    for language in LANGUAGES:
        assert all(say(each, language) for each in (*verdict.reasons, verdict.fault or "-"))
    return verdict


def earned(verdict):
    return 1 if verdict.status == "pass" else verdict.credit


def text(verdict):
    return " ".join(map(say, verdict.reasons))
