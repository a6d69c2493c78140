"""People's names, compared as people spell them."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

_LATIN = str.maketrans(
    dict(zip("абвгдезиклмнопрстуфхцыэ", "abvgdeziklmnoprstufhcie", strict=True))
    | {"ж": "zh", "ч": "ch", "ш": "sh", "щ": "sh", "ю": "iu", "я": "ia", "ъ": "", "ь": ""}
)
#: Where the usual romanisations of Russian differ, each is brought to one spelling.
_ROMANISATIONS = (
    ("shch|sch", "sh"), ("kh", "h"), ("t[sz]", "c"), ("x", "ks"), ("w", "v"), ("[yj]", "i"),
    ("i[eo]", "e"), (r"(\D)\1+", r"\1"),
)  # fmt: skip


def words(text: str) -> list[str]:
    """Words and numbers, without case or accents (so ё is е), split as in `IvanovIvan_2`."""
    text = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    text = re.sub(r"(?<=[a-zа-я])(?=[A-ZА-Я])", " ", re.sub("['’]", "", text))
    return re.findall(r"\d+|[^\W\d_]+", text.casefold())


@lru_cache(maxsize=2**16)
def sound(word: str) -> str:
    """One spelling for a word in Cyrillic and for its romanisations: Юрьев, Yuryev, Iurev."""
    word = word.translate(_LATIN)
    for spellings, one in _ROMANISATIONS:
        word = re.sub(spellings, one, word)
    return word


def sounds(text: str) -> list[str]:
    """The `sound` of each word. Two capitals after a surname are two initials.

    >>> sounds("Юрьев ИП")
    ['iurev', 'i', 'p']
    """
    if not text.isupper():
        text = re.sub(r"(?<![A-ZА-ЯЁ])([A-ZА-ЯЁ])([A-ZА-ЯЁ])(?![^\W\d_])", r" \1 \2", text)
    spoken = ((word, sound(word)) for word in words(text))
    return [said[0] if len(word) == 1 else said for word, said in spoken if said]


def alphabetical(name: str) -> tuple[str, str]:
    """A key that sorts names as a dictionary does: Ё with Е and É with E, but Й after И.

    >>> sorted(["Яшин", "Ёлкина", "Ежов", "Жуков"], key=alphabetical)
    ['Ежов', 'Ёлкина', 'Жуков', 'Яшин']
    """
    letters = unicodedata.normalize("NFC", name).casefold()
    return "".join(c if c == "й" else unicodedata.normalize("NFD", c)[0] for c in letters), name


def share_a_word(first: str, second: str) -> bool:
    """Whether two names have more than an initial in common, as after a change of surname."""
    return any(len(word) > 1 for word in set(sounds(first)) & set(sounds(second)))


def shortens(short: Sequence[str], full: Sequence[str]) -> bool:
    """Each word of `short` is a different word of `full` or its initial, and one is whole."""
    left = list(full)
    for word in sorted(short, key=len, reverse=True):
        fits = [
            w for w in left if w == word or (len(word) == 1 and word.isalpha() and w[0] == word)
        ]
        if not fits:
            return False
        left.remove(fits[0])
    return any(len(word) > 1 and not word.isdigit() for word in short)


def distinct(choices: Sequence[tuple[str, str]]) -> list[str]:
    """For each pair of names, the first unless it is shared, else the second; never one twice."""
    shared = Counter(first for first, _ in choices)
    taken = {first for first, count in shared.items() if count == 1}
    names = []
    for first, second in choices:
        name, copy = first, 1
        if shared[first] > 1:
            name = second
            while name in taken:
                copy += 1
                name = f"{second} ({copy})"
            taken.add(name)
        names.append(name)
    return names
