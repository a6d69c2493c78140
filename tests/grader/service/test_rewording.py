"""Pages speak of their own controls."""

from string import Formatter

import pytest

from reports.wording import topic


def blanks(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


@pytest.mark.parametrize("key", topic("on_page"))
def test_a_pages_wording_stands_for_a_real_message_and_names_no_option(key):
    name, _, rest = key.partition("_")
    for language, text in topic("on_page")[key].items():
        assert blanks(text) <= blanks(topic(name)[rest][language])
        assert "--" not in text
