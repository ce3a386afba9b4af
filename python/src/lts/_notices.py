"""What a result has to say besides its numbers."""

import inspect
import warnings
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from ._jvm import Java, positions, to_python
from ._wording import arguments, without_flags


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


def notices_of(result: Java, index: "pd.Index[Any]") -> list[Notice]:
    return [
        Notice(
            str(each.code()),
            without_flags(str(each.text())),
            bool(each.isWarning()),
            index[positions(each.rows())],
            to_python(each.columns()),
            [arguments(to_python(remedy.options())) for remedy in each.remedies()],
        )
        for each in result.notices()
    ]


def warn(texts: Iterable[str]) -> None:
    """Issues warnings at the first line of the stack that is not this package's."""
    frame, level = inspect.currentframe(), 1
    while frame and Path(frame.f_code.co_filename).parent == Path(__file__).parent:
        frame, level = frame.f_back, level + 1
    for text in texts:
        warnings.warn(without_flags(text), LtsWarning, stacklevel=level)
