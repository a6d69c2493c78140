import pytest

from variants.files.decoding import decode

ENCODINGS = [
    "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "cp866", "koi8_r",
]  # fmt: skip
TEXTS = [
    "student: Иванов Пётр\nvariant: heat-3\n",
    "Фамилия;Имя\nСидорова;Анна\n",
    "# прогонка: метод решения\ndef solve(L):\n    return [0] * L\n",
]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("text", TEXTS)
def test_russian_text_survives_any_editor(text, encoding):
    assert decode(text.replace("\n", "\r\n").encode(encoding)) == text


@pytest.mark.parametrize("text", ["Ли", "ЮН ЯН", "Иванов", "№ 3 «Ёж»", "k = 1  # и всё"])
def test_a_few_letters_are_read_as_windows_saves_them(text):
    assert decode(text.encode("cp1251")) == text


def test_western_accents_do_not_become_cyrillic():
    assert decode("José Müller, Françoise".encode("cp1252")) == "José Müller, Françoise"


def test_one_broken_byte_does_not_spoil_the_rest():
    assert decode("Иванов Пётр".encode() + b"\xff") == "Иванов Пётр\ufffd"


def test_old_mac_line_ends_and_decomposed_letters():
    assert decode("и\u0306\rb\r".encode()) == "й\nb\n"
