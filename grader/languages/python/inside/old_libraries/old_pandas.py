"""The removals of pandas 1 to 3 that a program which tabulates its results is likely to meet."""

from collections.abc import Callable
from types import ModuleType
from typing import Any

import numpy as np

from .on_import import Restorer
from .patching import add_names, fall_back, renamed


def _restore(pandas: ModuleType) -> None:
    def append(frame: Any, other: Any, ignore_index: bool = False, **_: Any) -> Any:
        rows = [other] if isinstance(other, dict | pandas.Series) else other
        return pandas.concat([frame, pandas.DataFrame(rows)], ignore_index=ignore_index)

    def extend(series: Any, other: Any, ignore_index: bool = False) -> Any:
        return pandas.concat([series, other], ignore_index=ignore_index)

    add_names(pandas, np=np)
    add_names(pandas.DataFrame, append=append, applymap=pandas.DataFrame.map)
    add_names(pandas.DataFrame, get_value=lambda frame, *key: frame.at[key], set_value=_set_value)
    add_names(pandas.Series, append=extend)
    add_names(pandas.ExcelWriter, save=pandas.ExcelWriter.close)
    for kind in (pandas.DataFrame, pandas.Series):
        add_names(kind, iteritems=kind.items, as_matrix=kind.to_numpy, get_values=kind.to_numpy)
        fall_back(kind, "to_csv", renamed(line_terminator="lineterminator"))
        fall_back(kind, "to_excel", renamed(encoding=None, verbose=None))
        fall_back(kind, "fillna", _filled_by_method)
    fall_back(pandas.DataFrame, "drop", _with_positional_axis)
    fall_back(pandas, "concat", _with_positional_axis)
    fall_back(pandas, "read_csv read_table", _split_at_blanks)
    fall_back(pandas, "set_option", _display_option)


def _set_value(frame: Any, row: Any, column: Any, value: Any) -> Any:
    frame.loc[row, column] = value
    return frame


def _filled_by_method(_: Callable[..., Any], values: Any, *, method: str, **keywords: Any) -> Any:
    return (values.ffill if method in ("ffill", "pad") else values.bfill)(**keywords)


def _with_positional_axis(function: Callable[..., Any], *arguments: Any, **keywords: Any) -> Any:
    return function(*arguments[:-1], axis=arguments[-1], **keywords)


def _split_at_blanks(read: Callable[..., Any], *arguments: Any, **keywords: Any) -> Any:
    blanks = {"sep": r"\s+"} if keywords.pop("delim_whitespace") else {}
    return read(*arguments, **keywords | blanks)


def _display_option(set_option: Callable[..., None], name: str, value: Any) -> None:
    """`precision` was short for `display.precision`, and -1 stood for no limit."""
    set_option(f"display.{name.removeprefix('display.')}", None if value == -1 else value)


def _allow_any_folder(common: ModuleType) -> None:
    """It looks for a file's folder before it opens the file, which `WorkingFolder` redirects."""
    vars(common).update(check_parent_directory=lambda path: None)


RESTORERS: dict[str, Restorer] = {"pandas": _restore, "pandas.io.common": _allow_any_folder}
