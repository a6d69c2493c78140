"""submission.yaml as it is typed by someone who knows the mathematics and not YAML."""

import json
import re
from contextlib import suppress

from grader.intake.manifest import CLAIM_KEYS, Heading, Manifest
from reference.message import InputError
from variants.files.decoding import decode
from variants.files.yaml_file import load_model

_KEY = f"(?:{'|'.join(CLAIM_KEYS)}) *:"
#: A claim on a line of its own, unless it is quoted, opens a block, or is inside {...}.
_CLAIM_LINE = re.compile(
    rf"""^([ \t]*{_KEY}) *(?![|>][-+]? *$)([^\s"'#][^#\n]*)""", re.IGNORECASE | re.MULTILINE
)
#: Inside {...}, a claim that starts with a modulus.
_CLAIM_IN_BRACES = re.compile(rf"([{{,] *{_KEY}) *(\|[^,}}\n]*)", re.IGNORECASE)
_HEADING_LINE = re.compile(r"^(?:student|variant) *:.*", re.IGNORECASE | re.MULTILINE)


def read_manifest(content: bytes, name: str) -> Manifest:
    """A claim such as `|b| >= |a| + |c|` is no YAML until it is quoted. Raises InputError."""
    with suppress(InputError):
        return load_model(content, name, Manifest)
    text = _CLAIM_IN_BRACES.sub(_quoted, _CLAIM_LINE.sub(_quoted, decode(content)))
    return load_model(text.encode(), name, Manifest)


def read_heading(content: bytes, name: str) -> Manifest:
    """The student and the variant, as far as a broken file shows them."""
    for text in (content, "\n".join(_HEADING_LINE.findall(decode(content))).encode()):
        with suppress(InputError):
            return Manifest(**load_model(text, name, Heading).model_dump())
    return Manifest()


def _quoted(found: re.Match[str]) -> str:
    key, claim = found[1], found[2].strip()
    if claim.endswith(",") or claim.count("}") > claim.count("{"):
        return found[0]
    return f"{key} {json.dumps(claim, ensure_ascii=False)} "
