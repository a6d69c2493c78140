"""Numbers that an assignment's rule may take from a student's name."""

import re
import unicodedata

import sympy as sp

from reference.message import InputError, message
from variants.files.values import evaluated, mentioned

#: Each is the sum of the places of the initials in that alphabet.
ALPHABETS = {
    "russian_initials": "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ",
    "latin_initials": "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
}
NAME_NUMBERS = {name: sp.Symbol(name) for name in ALPHABETS}

#: Words that end a Turkic patronymic, and are no name of their own.
_PARTICLES = ("оглы", "кызы", "угли", "улы", "уулу", "гызы", "кизи")
_AS_CYRILLIC = str.maketrans("ABCEËHKMOPTXY", "АВСЕЁНКМОРТХУ")


def personal_value(name: str, rule: sp.Expr, student: str) -> sp.Expr:
    """The value that an input's rule gives for a student's name."""
    numbers = {}
    for quantity in sorted(mentioned(rule)):
        places = [ALPHABETS[quantity].find(letter) + 1 for letter in initials(student)]
        if not places or not all(places):
            raise InputError(message(f"variants.{quantity}", student=student, name=name))
        numbers[quantity] = sp.Integer(sum(places))
    return evaluated(name, rule, numbers)


def initials(student: str) -> list[str]:
    """One for each name there is; a double-barrelled name is one, and remarks in brackets none.

    >>> initials("Ёлкина-Палкина А.Б. (гр. 3)")
    ['Ё', 'А', 'Б']
    """
    text = re.sub(r"\(.*?\)", " ", unicodedata.normalize("NFC", student))
    found = []
    for word in re.split(r"[\s.,_]+", text):
        if word[:1].isalpha() and word.lower() not in _PARTICLES and not re.search(r"\d", word):
            letter = word[0].upper()
            if re.search("[А-яЁё]", word):  # its capital may have been typed on the Latin layout
                found.append(letter.translate(_AS_CYRILLIC))
            else:
                found.append(unicodedata.normalize("NFD", letter)[0])
    return found
