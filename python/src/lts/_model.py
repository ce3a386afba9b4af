"""Models: what a fit leaves for prediction, in the command line's files."""

import os
from collections.abc import Mapping
from typing import Any, Literal, overload

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._jvm import Java, call, floats, java, to_java, to_python
from ._notices import Warned, warn, warnings_of
from ._tables import Missing, as_dates, checked, table

File = str | os.PathLike[str]
Interval = Literal["confidence", "prediction"]


def java_path(file: File) -> Java:
    """Returns a java.nio.file.Path. It is absolute, as Java does not follow os.chdir."""
    return java("java.nio.file.Path").of(os.path.abspath(file))  # noqa: PTH100


def _values(array: Java, dates: bool) -> NDArray[np.float64] | NDArray[np.datetime64]:
    return as_dates(floats(array)) if dates else floats(array)


def derived_frame(quantities: Mapping[Any, Java]) -> pd.DataFrame:
    """Returns a table of lts.model.Derived, by name."""
    lines = {
        str(name): [each.estimate(), each.standardError(), each.lower95(), each.upper95()]
        for name, each in quantities.items()
    }
    return pd.DataFrame.from_dict(lines, "index", float, ["estimate", "std_error", "lower95", "upper95"])


class Model:
    """A formula with its levels and coefficients, from `Fit.model` or `load`. It holds no data, and it pickles."""

    def __init__(self, model: Java, missing: Missing = None) -> None:
        self._missing = missing
        self._fields: dict[str, Any] | None = None
        self._model = model

    def _java(self) -> Java:
        if self._model is None:
            self._model = java("lts.model.Model").fromMap(to_java(self._fields))
        return self._model

    def __getstate__(self) -> dict[str, Any]:
        fields = self._fields or call(lambda: to_python(self._java().toMap()))
        return {**vars(self), "_model": None, "_fields": fields}

    def __repr__(self) -> str:
        return call(lambda: str(self._java()))

    @property
    def formula(self) -> str:
        """The formula as it was given."""
        return call(lambda: str(self._java().formula()))

    @property
    def coefficients(self) -> "pd.Series[float]":
        """The estimates by name, with NaN for the aliased ones. A model by groups has none of its own."""
        return pd.Series(call(lambda: to_python(self._java().coefficients())), dtype=float, name="estimate")

    @property
    def derived(self) -> pd.DataFrame:
        """The quantities of `derive=`, as in `Fit.derived`. A model by groups has none of its own."""
        return call(lambda: derived_frame(self._java().derived()))

    @overload
    def predict(self, frame: pd.DataFrame, interval: None = None, *, missing: Missing = None) -> "pd.Series[Any]": ...
    @overload
    def predict(
        self, frame: pd.DataFrame, interval: Interval, level: float = 0.95, *, missing: Missing = None
    ) -> pd.DataFrame: ...
    def predict(
        self, frame: pd.DataFrame, interval: Interval | None = None, level: float = 0.95, *, missing: Missing = None
    ) -> "pd.Series[Any] | pd.DataFrame":
        """Predicts the left side of the formula for each row, with NaN where a regressor is missing.

        With an `interval`, for the mean or for a new value, the result has the columns prediction, lower and upper.
        The `missing` values are by default those of the fit; a file does not keep them.
        """
        if interval not in (None, "confidence", "prediction"):
            raise ValueError(f"interval must be 'confidence' or 'prediction', not {interval!r}")
        rows = checked(frame)
        columns, warnings = call(
            lambda: self._predict(table(rows, self._missing if missing is None else missing), interval, float(level))
        )
        warn(warnings)
        result = pd.DataFrame(columns, index=rows.index)
        return result if interval else result["prediction"]

    def _predict(self, rows: Java, interval: Interval | None, level: float) -> tuple[dict[str, Any], list[Warned]]:
        model = self._java()
        warnings = warnings_of(model.notices(rows))
        if interval is None:
            return {"prediction": self._responses(model.predict(rows))}, warnings
        found = model.predict(rows, java("lts.model.Interval").valueOf(interval.upper()), level)
        columns = {"prediction": found.values(), "lower": found.lower(), "upper": found.upper()}
        return {name: self._responses(each) for name, each in columns.items()}, warnings + warnings_of(found.notices())

    def _invert(self, frame: pd.DataFrame, sample: str | None, level: float, missing: Missing) -> pd.DataFrame:
        def run() -> tuple[dict[str, Any], list[Warned]]:
            rows = table(frame, self._missing if missing is None else missing)
            found = java("lts.model.Inversion").of(
                self._java(), rows, level, *([] if sample is None else [str(sample)])
            )
            ends = {"estimate": found.estimates(), "lower": found.lower(), "upper": found.upper()}
            columns = {name: _values(each, found.estimatesDates()) for name, each in ends.items()}
            return {**columns, "note": to_python(found.notes())}, warnings_of(found.notices())

        columns, warnings = call(run)
        warn(warnings)
        return pd.DataFrame(columns, index=frame.index)

    def _responses(self, values: Java) -> NDArray[np.float64] | NDArray[np.datetime64]:
        return _values(values, self._java().predictsDates())

    def save(self, file: File) -> None:
        """Writes the JSON file that `load` and the command `lts predict` read."""
        call(lambda: java("lts.io.ModelFile").write(self._java(), java_path(file)))


def load(file: File) -> Model:
    """Opens a model that `save` or the command line's --save wrote."""
    return Model(call(lambda: java("lts.io.ModelFile").read(java_path(file))))
