"""Turns pandas frames into the library's tables, and its days back into dates."""

import datetime
import re
from collections.abc import Iterable
from decimal import Decimal
from numbers import Integral, Real
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from pandas.api import types

from ._jvm import Java, doubles, ints, java, java_list, strings

Cells: TypeAlias = "pd.Series[Any]"
Code: TypeAlias = float | str | datetime.date
Missing: TypeAlias = Code | Iterable[Code] | None

# The library counts days as workbooks do, for which this is 1970-01-01.
_EPOCH = 25569
_DAY = np.timedelta64(1, "D")
# Beyond this, whole numbers that differ can be the same double.
_EXACT = 2**53
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d.*)?")


def _numbers(name: str, values: ArrayLike) -> Java:
    return java("lts.model.table.Variable").ofNumbers(name, java("lts.api.Column").adopt(doubles(values)))


def _dates(name: str, cells: Cells, missing: list[Any]) -> Java:
    """What has a zone is taken in UTC, as in files and databases. A code without one is in the cells' own time."""
    for code in missing:
        stamp = pd.to_datetime(code, errors="coerce") if _ISO_DATE.fullmatch(str(code)) else None
        if isinstance(stamp, pd.Timestamp):
            cells = cells.mask((cells if stamp.tz else cells.dt.tz_localize(None)) == stamp)
    moments = cells.dt.tz_convert(None) if cells.dt.tz else cells
    return _numbers(name, (moments.to_numpy() - np.datetime64(0, "s")) / _DAY).asDates(_EPOCH)


def as_dates(days: NDArray[np.float64]) -> NDArray[np.datetime64]:
    """Returns the library's days as dates, to the millisecond. The open end of an interval is NaT."""
    return np.round((np.where(np.isfinite(days), days, np.nan) - _EPOCH) * 86_400_000).astype("datetime64[ms]")


def _cell(value: object, numeral: float) -> tuple[float, str | None]:
    if isinstance(value, bool | np.bool_):
        return np.nan, "TRUE" if value else "FALSE"
    if isinstance(value, Real | Decimal):
        return float(value), str(value) if isinstance(value, Integral) and abs(int(value)) > _EXACT else None
    return (np.nan, None) if value is None else (numeral, str(value))


def _distinct(name: str, values: list[Any], missing: list[Any]) -> Java:
    """Returns a column of some values, and of a missing one after them."""
    kind = types.infer_dtype(values)
    cells = pd.Series([*values, None], dtype=object)
    if kind in ("date", "datetime"):
        return _dates(name, pd.to_datetime(cells, utc=True), missing)
    if kind == "string" and all(map(_ISO_DATE.fullmatch, values)):
        # read_csv leaves dates as text, where the command line reads them as dates.
        dates = pd.to_datetime(cells, format="ISO8601", utc=True, errors="coerce")
        if dates.count() == len(values):
            return _dates(name, dates, missing)
    if kind == "bytes":
        return _unusable(name, cells, "binary data")
    if kind == "timedelta":
        return _variable(name, pd.to_timedelta(cells), [])
    # Numerals beside words are read as in a file, so that a stray "n.a." is reported and makes no factor.
    numerals = pd.to_numeric(cells.astype(str), errors="coerce").to_numpy(float)
    numerals = np.where(np.isfinite(numerals), numerals, np.nan)
    if kind == "string" and np.isfinite(numerals).sum() in (0, len(values)):
        return java("lts.model.table.Variable").ofWords(name, strings([*values, None]))
    builder = java("lts.model.table.Variable").builder()
    for value, numeral in zip(cells, numerals, strict=True):
        builder.add(*_cell(value, numeral))
    if any(isinstance(value, datetime.date) for value in values):
        return builder.build(name).withDoubt("in which only some cells are dates, cannot be fitted; give it one type")
    return builder.build(name)


def _is_code(value: object, missing: list[Any]) -> bool:
    """A truth goes by its word, as Python would take False for 0."""
    if isinstance(value, bool | np.bool_):
        return str(value) in missing or str(value).upper() in missing
    return value in missing


def _coded(name: str, codes: NDArray[Any], values: list[Any], missing: list[Any]) -> Java:
    """Converts each distinct value once, and lets Java repeat it."""
    absent = [-1, *(code for code, value in enumerate(values) if _is_code(value, missing))] if missing else [-1]
    rows = np.where(np.isin(codes, absent), len(values), codes.astype(np.int32))
    return java("lts.model.table.Table").of(_distinct(name, values, missing)).select(ints(rows)).variables().get(0)


def _factor(name: str, cells: Cells, missing: list[Any]) -> Java:
    categories = cells.cat.categories.tolist()
    spelt = _distinct(name, categories, [])
    levels = java_list([spelt.text(code) for code in range(len(categories))])
    return _coded(name, cells.cat.codes.to_numpy(), categories, missing).withLevels(levels)


def _unusable(name: str, cells: Cells, reason: str) -> Java:
    """Returns a column that does no harm unless it is fitted."""
    return _numbers(name, np.zeros(len(cells))).withDoubt(f"whose cells are {reason}, cannot be fitted")


def _from_arrow(cells: Cells) -> Cells:
    """Gives Arrow's dictionaries, dates and durations the types that pandas has for them."""
    import pyarrow as pa

    values = pa.array(cells)
    kind = values.type
    if pa.types.is_dictionary(kind):
        if kind.ordered and (pa.types.is_string(kind.value_type) or pa.types.is_large_string(kind.value_type)):
            return pd.Series(values.to_pandas())
        return _from_arrow(pd.Series(pd.arrays.ArrowExtensionArray(values.cast(kind.value_type))))
    if pa.types.is_date(kind):
        return pd.Series(values.cast(pa.timestamp("ms")).to_pandas())
    if pa.types.is_timestamp(kind) or pa.types.is_duration(kind):
        return pd.Series(values.to_pandas())
    return cells


def _variable(name: str, cells: Cells, missing: list[Any]) -> Java:
    """Returns a column. One that cannot be converted is an error only if the model uses it."""
    try:
        return _converted(name, _from_arrow(cells) if isinstance(cells.dtype, pd.ArrowDtype) else cells, missing)
    except (ArithmeticError, AttributeError, NotImplementedError, TypeError, ValueError) as failure:
        return _unusable(name, cells, f"of the type {cells.dtype} ({failure})")


def _converted(name: str, cells: Cells, missing: list[Any]) -> Java:
    if isinstance(cells.dtype, pd.CategoricalDtype):
        return _factor(name, cells, missing)
    if isinstance(cells.dtype, pd.PeriodDtype):
        return _dates(name, pd.Series(pd.PeriodIndex(cells).to_timestamp()), missing)
    kind = cells.dtype.kind
    if kind == "M":
        return _dates(name, cells, missing)
    if kind == "m":
        return _numbers(name, cells.to_numpy() / _DAY)
    if kind == "c":
        return _unusable(name, cells, "complex numbers")
    if kind in "fiu":
        values = (
            cells.to_numpy(np.float64) if isinstance(cells.dtype, np.dtype) else cells.to_numpy(float, na_value=np.nan)
        )
        if kind == "f" or not (np.abs(values) >= _EXACT).any():
            codes = [each for each in missing if not isinstance(each, str)]
            if kind == "f":
                # A narrow float holds a code as it rounds it.
                codes = [cells.dtype.type(each) for each in codes]
            return _numbers(name, np.where(np.isin(values, codes), np.nan, values) if codes else values)
    try:
        places, distinct = pd.factorize(cells)
    except (TypeError, NotImplementedError):
        return _unusable(name, cells, "collections")
    return _coded(name, places, distinct.tolist(), missing)


def codes_of(missing: Missing) -> list[Any]:
    """Returns each code for a missing value as text and as a number, since a file's is matched as both."""
    if missing is None:
        return []
    given = [*missing] if isinstance(missing, Iterable) and not isinstance(missing, str) else [missing]
    numerals = [each for each in given if not isinstance(each, datetime.date | np.datetime64)]
    numbers = pd.to_numeric(pd.Series(numerals, dtype=object), errors="coerce").dropna()
    return [*map(str, given), *numbers]


def _labels(index: "pd.Index[Any]") -> Cells:
    if not isinstance(index, pd.MultiIndex):
        return pd.Series(index)
    parts = [
        np.append(level.astype(str).to_numpy(object), "NA")[codes]
        for level, codes in zip(index.levels, index.codes, strict=True)
    ]
    return pd.Series(["/".join(row) for row in zip(*parts, strict=True)], dtype=object)


def checked(frame: object) -> pd.DataFrame:
    """Returns the frame, or makes one of a mapping of columns."""
    if isinstance(frame, dict):
        return pd.DataFrame(frame)
    if not isinstance(frame, pd.DataFrame):
        raise TypeError(f"the first argument must be a pandas DataFrame or a dict, not {type(frame).__name__}")
    return frame


def table(frame: pd.DataFrame, missing: Missing = None, uncoded: str | None = None) -> Java:
    """Returns a frame as a table whose rows go by its index. An index or a level that has a name is a column too.

    The codes for `missing` values hold in all columns but `uncoded`.
    """
    codes, index = codes_of(missing), frame.index
    taken = {"", *map(str, frame.columns)}
    variables = [_variable(str(name), cells, [] if str(name) == uncoded else codes) for name, cells in frame.items()]
    levels = {str(name): j for j, name in enumerate(index.names) if name is not None and str(name) not in taken}
    variables += [_variable(name, pd.Series(index.get_level_values(j)), codes) for name, j in levels.items()]
    # The codes must not take a row's name away.
    if index.nlevels > 1 or not levels or codes:
        variables.append(_variable("", _labels(index), []))
    return java("lts.model.table.Table").of(java_list(variables)).withIndex(variables[-1].name(), *levels)


def unused_name(wanted: str, frame: pd.DataFrame) -> str:
    """Returns a name for a further column."""
    while wanted in frame.columns or wanted in frame.index.names:
        wanted += "_"
    return wanted
