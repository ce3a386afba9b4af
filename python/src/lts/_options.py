"""Passes keyword arguments on to the library's `withX` methods."""

import operator
import os
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ._jvm import Java, cancellation, java, strings, to_java


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError
    return value


def _errors(value: str) -> Java:
    kinds = {str(kind.name()).lower(): kind for kind in java("lts.model.Errors").values()}
    if _text(value).lower() not in kinds:
        raise java("lts.api.BadInputException").unknown("kind", value, to_java([*kinds]))
    return kinds[value.lower()]


def _duration(seconds: float) -> Java:
    # A limit of a century or more is none, and infinity is no whole number.
    return java("java.time.Duration").ofNanos(int(min(float(seconds), 4e9) * 1e9))


# Each argument's method, what it must be, and its conversion.
_OPTIONS: dict[str, tuple[str, str, Callable[[Any], Any]]] = {
    "absorb": ("withAbsorbed", "names of columns", lambda names: strings([_text(name) for name in listed(names)])),
    "alpha": ("withAlpha", "a number", float),
    "cluster": ("withCluster", "a column's name", _text),
    "errors": ("withErrors", "text", _errors),
    "estimator": ("withEstimator", "text", _text),
    "fdr": ("withFalseDiscoveryRate", "a number", float),
    "h": ("withH", "a whole number", operator.index),
    "minimizer": ("withMinimizer", "text", _text),
    "seed": ("withSeed", "a whole number", operator.index),
    "solver": ("withSolver", "text", _text),
    "spread": ("withSpread", "terms, as text", _text),
    "threads": ("withThreads", "a whole number", operator.index),
    "time": ("withTime", "a column's name", _text),
    "time_limit": ("withTimeLimit", "a number of seconds", _duration),
    "weights": ("withWeights", "text", _text),
    "where": ("withWhere", "a condition, as text", _text),
}
_SETTINGS = ("seed", "threads", "time_limit")


def listed(names: Any) -> list[Any]:
    """Lets one name stand for a list of it."""
    return [names] if isinstance(names, str) else list(names)


def _apply(target: Java, options: Mapping[str, object]) -> Java:
    for name, value in options.items():
        method, wanted, convert = _OPTIONS[name]
        try:
            target = getattr(target, method)(convert(value))
        except (TypeError, ValueError, OverflowError):
            raise ValueError(f"{name} must be {wanted}, not {_brief(value)}") from None
    return target


def _brief(value: object) -> str:
    return repr(value) if np.isscalar(value) else f"a {type(value).__name__}"


def _parameter(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return str(value) if np.ndim(value) == 0 else ",".join(map(str, value))


def configured(kind: str, parameters: Mapping[str, object] | None, **options: object) -> Java:
    """Returns an estimator of some class with the options that are not None, and with Ctrl-C as its cancellation."""
    given = {name: value for name, value in options.items() if value is not None}
    if "h" in given and "alpha" in given:
        raise ValueError("give h or alpha, not both")
    # joblib tells its workers in this way what share of the processors is theirs.
    if (share := os.environ.get("OMP_NUM_THREADS", "")).isdecimal() and int(share) > 0:
        given.setdefault("threads", int(share))
    settings = java("lts.api.Settings").defaults().withCancellation(cancellation())
    settings = _apply(settings, {name: given.pop(name) for name in _SETTINGS if name in given})
    for name, value in (parameters or {}).items():
        settings = settings.with_(str(name), _parameter(value))
    return _apply(java(kind).using(settings.solvers()).withSettings(settings), given)
