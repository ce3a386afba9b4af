"""The command line's jobs, on pandas frames. Each argument means what the flag of its name does."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Unpack, overload

import pandas as pd

from ._jvm import Java, call, java, java_list
from ._mcd import McdFit
from ._model import Model
from ._notices import warn
from ._options import CurveOptions, FitOptions, McdOptions, RegressOptions, configured, listed, takes, texts
from ._regression import Fit, GroupedFit
from ._tables import Missing, checked, codes_of, table, unused_name


def _fitted(
    method: str,
    frame: pd.DataFrame,
    formula: object,
    model: Callable[[], Java],
    by: str | None,
    kind: type,
    given: Mapping[str, Any],
) -> Fit | GroupedFit:
    options = dict(given)
    frame, weights, added = checked(frame), options.get("weights"), None
    if not (weights is None or isinstance(weights, str)):
        # A Series is aligned by its index.
        options["weights"] = added = unused_name("weights", frame)
        frame = frame.assign(**{added: weights})
    if not isinstance(formula, str):
        raise TypeError(f"the formula must be text such as 'y ~ x', not {type(formula).__name__}")
    missing = codes_of(options.get("missing"))

    def run() -> Java:
        regression = configured("lts.model.RobustRegression", kind, options)
        rows = table(frame, missing, added)
        if by is None:
            return getattr(regression, method)(rows, model())
        return getattr(regression, f"{method}By")(rows, model(), str(by))

    result = (Fit if by is None else GroupedFit)(call(run), frame.index, missing)
    warn(result._warned)
    return result


@overload
def regress(frame: pd.DataFrame, formula: str, *, by: None = None, **options: Unpack[RegressOptions]) -> Fit: ...
@overload
def regress(frame: pd.DataFrame, formula: str, *, by: str, **options: Unpack[RegressOptions]) -> GroupedFit: ...
@takes(RegressOptions)
def regress(
    frame: pd.DataFrame, formula: str, *, by: str | None = None, **options: Unpack[RegressOptions]
) -> Fit | GroupedFit:
    """Fits least squares or a GLM to all complete rows but the anomalies, and says what to doubt.

    Args:
        frame: The data. A named index can be used like a column.
        formula: The model in R's notation, such as "log(y) ~ x * g" or "y ~ .".
        by: A column; each of its groups is fitted alone, and the result is a `GroupedFit`.

    Raises:
        ValueError: If the data, the formula or an option cannot be used.
    """
    return _fitted("regress", frame, formula, lambda: formula, by, RegressOptions, options)


@overload
def fit(frame: pd.DataFrame, formula: str, *, by: None = None, **options: Unpack[FitOptions]) -> Fit: ...
@overload
def fit(frame: pd.DataFrame, formula: str, *, by: str, **options: Unpack[FitOptions]) -> GroupedFit: ...
@takes(FitOptions)
def fit(frame: pd.DataFrame, formula: str, *, by: str | None = None, **options: Unpack[FitOptions]) -> Fit | GroupedFit:
    """Fits a robust regression by a chosen estimator or solver. The first arguments are those of `regress`.

    The default is LTS by the best heuristic, and then a proof if one is cheap.
    """
    return _fitted("fit", frame, formula, lambda: formula, by, FitOptions, options)


def _values(options: Mapping[str, Any], name: str) -> dict[str, float]:
    given = options.get(name)
    try:
        return {str(parameter): float(value) for parameter, value in dict({} if given is None else given).items()}
    except (TypeError, ValueError):
        raise ValueError(f"{name} must give each parameter a number, as {{'a': 5}} does, not {given!r}") from None


@overload
def curve(frame: pd.DataFrame, formula: str, *, by: None = None, **options: Unpack[CurveOptions]) -> Fit: ...
@overload
def curve(frame: pd.DataFrame, formula: str, *, by: str, **options: Unpack[CurveOptions]) -> GroupedFit: ...
@takes(CurveOptions)
def curve(
    frame: pd.DataFrame, formula: str, *, by: str | None = None, **options: Unpack[CurveOptions]
) -> Fit | GroupedFit:
    """Fits a robust nonlinear curve. Its estimator is "auto" (the default), "lts" or "mm", and alpha 0.75 by default.

    Args:
        frame: The data.
        formula: Arithmetic in columns and parameters, such as "y ~ a * exp(-k * x)"; for a shape, just "y ~ x".
        by: A column; each of its groups gets a fit of its own.
    """
    starts, fixed, shape = _values(options, "start"), _values(options, "fix"), options.get("shape")
    each, share = options.get("each"), options.get("share")
    shared = [] if share is None else [str(name) for name in listed(share)]
    if shape is None and not starts:
        raise ValueError("give each parameter of the formula a start, as in start={'a': 5, 'k': 0.1}, or name a shape")
    if shared and each is None:
        raise ValueError("share= needs each=, with the column whose levels have a curve each")

    def model() -> Java:
        curves = java("lts.model.Curve")
        chosen = curves.of(formula) if shape is None else curves.ofShape(formula, str(shape))
        for name, value in starts.items():
            chosen = chosen.withStart(name, value)
        for name, value in fixed.items():
            chosen = chosen.withFixed(name, value)
        return chosen if each is None else chosen.withEach(str(each), texts(shared))

    return _fitted("fit", frame, formula, model, by, CurveOptions, options)


def invert(
    model: Model | Fit | GroupedFit,
    frame: pd.DataFrame,
    *,
    sample: str | None = None,
    level: float = 0.95,
    missing: Missing = None,
) -> pd.DataFrame:
    """Finds the value of a model's one numeric regressor, such as a dose, at which it gives each row's response.

    Args:
        model: A fitted line, polynomial or curve, or one from `load`.
        frame: The readings, under the response's name, with any groups and factors.
        sample: A column; the replicates that share a value of it are averaged, and each gets the result.
        level: How often the intervals (Fieller's) are to cover.
        missing: Values that mean "missing"; by default those of the fit.

    Returns:
        For each row: estimate, lower, upper and note. The note says why an estimate is NaN. An open end is infinite.
    """
    if not isinstance(model, Model | Fit | GroupedFit):
        raise TypeError(f"the first argument must be a fit, or a model from load(), not {type(model).__name__}")
    return (model if isinstance(model, Model) else model.model)._invert(checked(frame), sample, float(level), missing)


@takes(McdOptions)
def mcd(frame: pd.DataFrame, columns: str | Sequence[str] = (), **options: Unpack[McdOptions]) -> McdFit:
    """Estimates a robust centre and scatter by the minimum covariance determinant.

    The `columns` are names or arithmetic such as "log(x)", and by default all that hold numbers.
    """
    frame = checked(frame)
    names = [str(name) for name in listed(columns)]

    def run() -> Java:
        estimator = configured("lts.model.subset.Mcd", McdOptions, options)
        return estimator.fit(table(frame, options.get("missing")), java_list(names))

    result = McdFit(call(run), frame.index)
    warn(result._warned)
    return result
