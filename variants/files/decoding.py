"""Turn a file's bytes into text, however an editor or a spreadsheet saved it."""

import codecs
import re
import unicodedata

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
#: The code pages of Russian text. The first, which Windows uses, wins a tie.
_CYRILLIC_PAGES = ("cp1251", "cp866", "koi8_r", "mac_cyrillic")
#: How much of a file decides its encoding.
SAMPLE_BYTES = 65536


def decode(content: bytes) -> str:
    r"""The text, with no byte-order mark and with \n for each line end. It never raises.

    >>> decode("Иванов\r\n".encode("cp1251"))
    'Иванов\n'
    """
    text = content.decode(encoding_of(content), errors="replace").lstrip("\ufeff").rstrip("\x1a")
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def encoding_of(content: bytes) -> str:
    """The name of the codec that reads the content."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    sample = content[:SAMPLE_BYTES]
    for encoding, high_bytes in (("utf-16-le", sample[1::2]), ("utf-16-be", sample[::2])):
        # In unmarked UTF-16 every other byte is the block: 0 for Latin, 4 for Cyrillic.
        blocks = high_bytes.count(0) + high_bytes.count(4)
        if len(content) % 2 == 0 and 2 * blocks > len(high_bytes):
            return encoding
    as_utf8 = content.decode("utf-8", errors="replace")
    broken = as_utf8.count("\ufffd") - content.count("\ufffd".encode())
    foreign = len(as_utf8) - len(as_utf8.encode("ascii", errors="ignore"))
    if 4 * broken <= foreign:  # a code page read as UTF-8 is broken nearly everywhere
        return "utf-8"
    lines = (line for line in content.splitlines() if not line.isascii())
    return _code_page(b"\n".join(lines)[:SAMPLE_BYTES])


def _code_page(sample: bytes) -> str:
    """General detectors need more text than one surname, which is all that many files hold."""
    accents = re.findall(rb"(?<=[A-Za-z])[\xc0-\xff]|[\xc0-\xff](?=[A-Za-z])", sample)
    if 2 * len(accents) > len(re.findall(rb"[\xc0-\xff]", sample)) and not re.search(
        rb"[\x80-\xff]{3}", sample
    ):
        return "cp1252"
    return max(_CYRILLIC_PAGES, key=lambda page: _russianness(sample.decode(page, "replace")))


def _russianness(text: str) -> int:
    common = len(re.findall("[оеаинтсрвл]", text.lower()))
    odd = len(re.findall("[а-яё][А-ЯЁ]|[^\x00-\x7fА-яЁё«»№–—−\xa0°·]", text))
    return common - 2 * odd
