"""What a result has to say besides its numbers."""

import inspect
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeAlias

import pandas as pd

from ._jvm import Java, positions, remedies_of, to_python, worded

Warned: TypeAlias = tuple[str, str]

_silent: ContextVar[bool] = ContextVar("silent", default=False)


class LtsWarning(UserWarning):
    """Something to know before trusting a result."""


@dataclass(frozen=True, eq=False)
class Notice:
    """A warning, or a finding about the data. Programs go by the `code`, as the `text` may change between releases."""

    code: str
    text: str
    is_warning: bool
    rows: "pd.Index[Any]" = field(repr=False)
    """The rows concerned, by the frame's index."""
    columns: list[str]
    remedies: list[dict[str, Any]]
    """Things to try, each as the keyword arguments to change."""
    kind: str = "warning"
    """One of warning, doubt, caveat and remark."""


def notices_of(result: Java, index: "pd.Index[Any]") -> list[Notice]:
    return [
        Notice(
            str(each.code()),
            worded(each.message()),
            bool(each.isWarning()),
            index[positions(each.rows())],
            to_python(each.columns()),
            remedies_of(each),
            str(each.kind().name()).lower(),
        )
        for each in result.notices()
    ]


def warnings_of(notices: Java) -> list[Warned]:
    """Returns the code and the text of each warning among Java's notices."""
    return [(str(each.code()), worded(each.message())) for each in notices if each.isWarning()]


@contextmanager
def silenced() -> Iterator[None]:
    """Keeps warnings from being issued, for a caller that words its own."""
    token = _silent.set(True)
    try:
        yield
    finally:
        _silent.reset(token)


def warn(warned: Iterable[Warned]) -> None:
    """Issues warnings at the first line of the stack that is not this package's."""
    frame, level = inspect.currentframe(), 1
    while frame and Path(frame.f_code.co_filename).parent == Path(__file__).parent:
        frame, level = frame.f_back, level + 1
    for _, text in () if _silent.get() else warned:
        warnings.warn(text, LtsWarning, stacklevel=level)
