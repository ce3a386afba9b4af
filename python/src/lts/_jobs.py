"""The command line's jobs, on pandas frames. Each argument means what the flag of its name does."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypedDict, Unpack, overload

import pandas as pd
from numpy.typing import ArrayLike

from ._jvm import Java, call, java, java_list
from ._mcd import McdFit
from ._notices import warn
from ._options import configured, listed
from ._regression import Fit, GroupedFit
from ._tables import Missing, checked, codes_of, table, unused_name

Start = Mapping[str, float] | None


class _FitOptions(TypedDict, total=False):
    estimator: str | None
    solver: str | None
    alpha: float | None
    h: int | None
    weights: str | ArrayLike | None
    where: str | None
    missing: Missing
    absorb: str | Sequence[str] | None
    errors: str | None
    cluster: str | None
    time: str | None
    spread: str | None
    fdr: float | None
    seed: int | None
    threads: int | None
    time_limit: float | None
    parameters: Mapping[str, object] | None


def _regress(
    frame: pd.DataFrame, formula: object, model: Callable[[], Java], by: str | None, options: dict[str, Any]
) -> Fit | GroupedFit:
    frame, weights, added = checked(frame), options.get("weights"), None
    if not (weights is None or isinstance(weights, str)):
        # A Series is aligned by its index.
        options["weights"] = added = unused_name("weights", frame)
        frame = frame.assign(**{added: weights})
    if not isinstance(formula, str):
        raise TypeError(f"the formula must be text such as 'y ~ x', not {type(formula).__name__}")
    missing, parameters = codes_of(options.pop("missing", None)), options.pop("parameters", None)

    def run() -> Java:
        regression = configured("lts.model.RobustRegression", parameters, **options)
        rows = table(frame, missing, added)
        return regression.fit(rows, model()) if by is None else regression.fitBy(rows, model(), str(by))

    result = (Fit if by is None else GroupedFit)(call(run), frame.index, missing)
    warn(result._warned)
    return result


@overload
def fit(frame: pd.DataFrame, formula: str, *, by: None = None, **options: Unpack[_FitOptions]) -> Fit: ...
@overload
def fit(frame: pd.DataFrame, formula: str, *, by: str, **options: Unpack[_FitOptions]) -> GroupedFit: ...
def fit(
    frame: pd.DataFrame,
    formula: str,
    *,
    estimator: str | None = None,
    solver: str | None = None,
    alpha: float | None = None,
    h: int | None = None,
    weights: str | ArrayLike | None = None,
    where: str | None = None,
    missing: Missing = None,
    by: str | None = None,
    absorb: str | Sequence[str] | None = None,
    errors: str | None = None,
    cluster: str | None = None,
    time: str | None = None,
    spread: str | None = None,
    fdr: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    time_limit: float | None = None,
    parameters: Mapping[str, object] | None = None,
) -> Fit | GroupedFit:
    """Fits a robust regression. Rows with missing values are dropped.

    Args:
        frame: The data. A named index can be used like a column.
        formula: The model in R's notation, such as "log(y) ~ x * g" or "y ~ .".
        estimator: "lts" (the default), "auto", "s", "tau", "mm", "smdm" or "sparse-lts".
        solver: A solver's id, such as "exact". By default the best heuristic, then a proof if one is cheap.
        alpha: The share of rows that LTS keeps, from 0.5 to 1.
        h: The number of rows that LTS keeps, in place of alpha.
        weights: Prior weights, the inverse variances: a column, arithmetic such as "1 / x^2", or a value for each row.
        where: A condition in R's notation, such as 'x > 2 & g != "b"'; other rows are left out.
        missing: Values that mean "missing" in any column, such as -999.
        by: A column; each of its groups is fitted alone, and the result is a `GroupedFit`.
        absorb: Columns whose levels each get an effect, without dummies.
        errors: The standard errors: "default", "bootstrap", "hac" or "naive".
        cluster: A column within whose groups the errors may be correlated.
        time: The column that orders the rows, for errors="hac" and the check of serial correlation.
        spread: For "auto", the terms of the logarithm of the spread. By default they are found.
        fdr: The false discovery rate of the anomalies; 0.01 by default.
        seed: The seed of all random choices; 1 by default.
        threads: The most threads to use. The result is the same for any.
        time_limit: Seconds after which the search ends with the best so far.
        parameters: The solver's parameters, such as {"starts": 2000}.

    Raises:
        ValueError: If the data, the formula or an option cannot be used.
    """
    rows = {"weights": weights, "where": where, "missing": missing, "absorb": absorb}
    method = {"estimator": estimator, "solver": solver, "alpha": alpha, "h": h, "parameters": parameters}
    inference = {"errors": errors, "cluster": cluster, "time": time, "spread": spread, "fdr": fdr}
    search = {"seed": seed, "threads": threads, "time_limit": time_limit}
    return _regress(frame, formula, lambda: formula, by, {**rows, **method, **inference, **search})


@overload
def curve(
    frame: pd.DataFrame,
    formula: str,
    *,
    start: Start = None,
    shape: str | None = None,
    by: None = None,
    **options: Unpack[_FitOptions],
) -> Fit: ...
@overload
def curve(
    frame: pd.DataFrame,
    formula: str,
    *,
    start: Start = None,
    shape: str | None = None,
    by: str,
    **options: Unpack[_FitOptions],
) -> GroupedFit: ...
def curve(
    frame: pd.DataFrame,
    formula: str,
    *,
    start: Start = None,
    shape: str | None = None,
    by: str | None = None,
    **options: Unpack[_FitOptions],
) -> Fit | GroupedFit:
    """Fits a robust nonlinear curve: a named shape, or any formula.

    Args:
        frame: The data.
        formula: Arithmetic in columns and parameters, such as "y ~ a * exp(-k * x)"; for a shape, just "y ~ x".
        start: Each parameter of the formula with a rough value, such as {"a": 5, "k": 0.1}.
        shape: A named shape, such as "dose-response", "michaelis-menten" or "sigmoid"; these need no start.
        by: A column; each of its groups gets a curve of its own.
        options: Those of `fit`. The estimator is "auto" (the default), "lts" or "mm", and alpha is 0.75 by default.
    """
    if unknown := options.keys() - _FitOptions.__annotations__.keys():
        raise TypeError(f"curve() got an unexpected keyword argument {min(unknown)!r}")
    try:
        starts = {str(name): float(value) for name, value in dict({} if start is None else start).items()}
    except (TypeError, ValueError):
        raise ValueError(f"start must give each parameter a number, as {{'a': 5}} does, not {start!r}") from None
    if shape is None and not starts:
        raise ValueError("give each parameter of the formula a start, as in start={'a': 5, 'k': 0.1}, or name a shape")

    def model() -> Java:
        curves = java("lts.model.Curve")
        chosen = curves.of(formula) if shape is None else curves.ofShape(formula, str(shape))
        for name, value in starts.items():
            chosen = chosen.withStart(name, value)
        return chosen

    return _regress(frame, formula, model, by, {**options})


def mcd(
    frame: pd.DataFrame,
    columns: str | Sequence[str] = (),
    *,
    alpha: float | None = None,
    h: int | None = None,
    where: str | None = None,
    missing: Missing = None,
    fdr: float | None = None,
    minimizer: str | None = None,
    seed: int | None = None,
    threads: int | None = None,
    time_limit: float | None = None,
    parameters: Mapping[str, object] | None = None,
) -> McdFit:
    """Estimates a robust centre and scatter by the minimum covariance determinant.

    The `columns` are names or arithmetic such as "log(x)", and by default all that hold numbers. The `minimizer` is the
    id of the search. The other arguments are those of `fit`.
    """
    frame = checked(frame)
    names = [str(name) for name in listed(columns)]
    method = {"alpha": alpha, "h": h, "where": where, "fdr": fdr, "minimizer": minimizer}
    search = {"seed": seed, "threads": threads, "time_limit": time_limit}

    def run() -> Java:
        estimator = configured("lts.model.subset.Mcd", parameters, **method, **search)
        return estimator.fit(table(frame, missing), java_list(names))

    result = McdFit(call(run), frame.index)
    warn(result._warned)
    return result
