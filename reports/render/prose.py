"""Sentences and formulas as HTML. Only the wording's own formulas are typeset: text stays text."""

import re
from collections.abc import Sequence

from markupsafe import Markup, escape

from reference.message import Message
from reports.blocks import Math, Text
from reports.phrasing import plain, text_and_formulas
from reports.render.typeset import formula
from reports.wording import Language

_CODE = re.compile(r"`([^`\n]+)`")
#: A lone whole number reads better in the sentence's own font.
_WHOLE_NUMBER = re.compile(r"\d+")


def prose(texts: Text | Sequence[Text], language: Language, *, inline: bool = False) -> Markup:
    """One sentence or several, with formulas typeset and `this` in the typewriter font.

    With `inline`, fractions are set small, so that they do not push the lines apart.
    """
    sentences = [texts] if isinstance(texts, Message | str) else texts
    return Markup(" ").join(
        Markup().join(
            _piece(piece, language, inline) for piece in text_and_formulas(each, language)
        )
        for each in sentences
    )


def math_html(math: Math, language: Language, *, inline: bool = False) -> Markup:
    """A formula as an image on the line's baseline, or as its text if it cannot be typeset."""
    picture = formula(math.latex, language, inline=inline)
    if picture is None:
        return Markup("<code>{}</code>").format(plain(math.text))
    style = f"width:{picture.width:.1f}pt;vertical-align:{-picture.depth:.1f}pt"
    image = Markup('<img class="math" alt="{}" src="{}" style="{}">')
    return image.format(plain(math.text), Markup(picture.url), style)


def _piece(piece: Math | str, language: Language, inline: bool) -> Markup:
    if isinstance(piece, str):
        return Markup(_CODE.sub(r"<code>\1</code>", str(escape(piece))))
    if _WHOLE_NUMBER.fullmatch(piece.latex):
        return escape(piece.latex)
    return math_html(piece, language, inline=inline)
