"""What all results share: the summary, the report, and members that are fetched from Java on first use."""

import html
import json
import tempfile
from collections.abc import Callable
from functools import cached_property, wraps
from pathlib import Path
from typing import Any, TypeVar

import pandas as pd

from ._jvm import Java, call, java, positions, spelling
from ._model import File
from ._notices import Warned, warnings_of

T = TypeVar("T")


def fetched(member: Callable[[Any], T]) -> "cached_property[T]":
    """Makes a property that uses Java once, and that a pickle keeps."""

    @wraps(member)
    def fetch(self: Any) -> T:
        return call(lambda: member(self))

    return cached_property(fetch)


class Text(str):
    """Text that a prompt or a notebook shows as it would be printed."""

    def __repr__(self) -> str:
        return str(self)


class Result:
    """The result of a job. A pickle keeps all of it but the report."""

    def __init__(self, result: Java, index: "pd.Index[Any]") -> None:
        self._result = result
        self._index = index

    def __getstate__(self) -> dict[str, Any]:
        for name in dir(type(self)):
            if isinstance(getattr(type(self), name), cached_property):
                getattr(self, name)
        return {**vars(self), "_result": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update({"_warned": [], **self._defaults(), **state})

    def _defaults(self) -> dict[str, Any]:
        """Returns the members that a pickle of an earlier release lacks."""
        return {}

    def _labels(self, rows: Java) -> "pd.Index[Any]":
        return self._index[positions(rows)]

    @fetched
    def _warned(self) -> list[Warned]:
        return warnings_of(self._result.notices())

    @cached_property
    def warnings(self) -> list[str]:
        """The warnings that the call issued."""
        return [text for _, text in self._warned]

    @fetched
    def outliers(self) -> "pd.Index[Any]":
        """The rows that the fit itself set aside, by the frame's index. Chance puts 2.5% or more among them."""
        return self._labels(self._result.outliers())

    @fetched
    def _summary(self) -> str:
        writer = java("lts.model.table.SummaryWriter")
        text = writer.plainText(lambda out: self._result.summarise(out), spelling)
        return str(text).rstrip()

    @fetched
    def _json(self) -> str:
        out = java("java.io.StringWriter")()
        java("lts.io.Format").JSON.write(self._result, out)
        return str(out)

    def summary(self) -> str:
        """Returns the summary that the command line prints, with rows named by the frame's index."""
        return Text(self._summary)

    def to_dict(self) -> Any:
        """Returns the command line's JSON, parsed. Its rows are positions, counted from 1."""
        return json.loads(self._json)

    def _page(self) -> str:
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "report.html")
            java("lts.io.HtmlReport").write(self._result, java("java.nio.file.Path").of(str(file)), spelling)
            return file.read_text(encoding="utf-8")

    def report(self, file: File) -> None:
        """Writes the report, a page with plots that works offline."""
        if self._result is None:
            raise ValueError("a result that has been pickled has no report; fit it again")
        Path(file).write_text(call(self._page), encoding="utf-8")

    def __repr__(self) -> str:
        return self._summary

    def _repr_html_(self) -> str | None:
        if self._result is None:
            return None
        # The frame keeps the page's styles and scripts away from the notebook's.
        return (
            '<iframe title="lts report" sandbox="allow-scripts allow-downloads" '
            'style="width: 100%; height: 720px; border: 0" '
            f'srcdoc="{html.escape(call(self._page))}"></iframe>'
        )
