import pytest

import grader
from grader.languages.tables.reading import pages_of_text


def test_a_spreadsheet_that_cannot_be_opened_goes_to_a_person(tmp_path):
    (tmp_path / "table.xlsx").write_bytes(b"PK\x03\x04 cut short in the upload")
    record = grader.check(tmp_path, variant="slab-1")
    assert record.needs_review and "table.xlsx" in record.checks[0].message


def test_matlabs_common_factor_multiplies_each_number_under_it():
    rows = "\n".join(f"    0.{n}000   -0.2500" for n in range(1, 10))
    (page,) = pages_of_text(f"u =\n\n   1.0e+03 *\n\n{rows}\n", "out.txt")
    assert list(page.numbers[-4:]) == pytest.approx([800, -250, 900, -250])
