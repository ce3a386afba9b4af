"""The keyword arguments of the jobs: each one's type, meaning and `withX` method, stated once."""

import inspect
import operator
import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, wraps
from typing import Annotated, Any, TypedDict, TypeVar, cast, get_args, get_type_hints

import numpy as np
from numpy.typing import ArrayLike

from ._jvm import Java, cancellation, java, strings, to_java
from ._tables import Missing

Job = TypeVar("Job", bound=Callable[..., Any])


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError
    return value


def listed(names: Any) -> list[Any]:
    """Lets one name stand for a list of it."""
    return [names] if isinstance(names, str) else list(names)


def texts(values: Any) -> Java:
    """Returns a String[] of one text or several."""
    return strings([_text(value) for value in listed(values)])


def _definitions(given: Any) -> Java:
    return texts([f"{name} = {_text(text)}" for name, text in given.items()] if isinstance(given, Mapping) else given)


def _errors(value: str) -> Java:
    kinds = {str(kind.name()).lower(): kind for kind in java("lts.model.Errors").values()}
    if _text(value).lower() not in kinds:
        raise java("lts.api.BadInputException").unknown("kind", value, to_java([*kinds]))
    return kinds[value.lower()]


def _duration(seconds: float) -> Java:
    # A limit of a century or more is none, and infinity is no whole number.
    return java("java.time.Duration").ofNanos(int(min(float(seconds), 4e9) * 1e9))


@dataclass(frozen=True)
class _Option:
    """What an argument means, the method that takes it (if one does), and what it must be for its conversion."""

    meaning: str
    method: str = ""
    wanted: str = "text"
    convert: Callable[[Any], Any] = _text


_NUMBER = "a number", float
_WHOLE = "a whole number", operator.index


class _Settings(TypedDict, total=False):
    seed: Annotated[int | None, _Option("The seed of all random choices; 1 by default.", "withSeed", *_WHOLE)]
    threads: Annotated[
        int | None, _Option("The most threads to use. The result is the same for any.", "withThreads", *_WHOLE)
    ]
    time_limit: Annotated[
        float | None,
        _Option(
            "Seconds after which the search ends with the best so far.",
            "withTimeLimit",
            "a number of seconds",
            _duration,
        ),
    ]


class _Common(_Settings, total=False):
    parameters: Annotated[Mapping[str, object] | None, _Option("The search's parameters, such as {'starts': 2000}.")]
    alpha: Annotated[float | None, _Option("The share of rows that is kept, from 0.5 to 1.", "withAlpha", *_NUMBER)]
    h: Annotated[int | None, _Option("The number of rows that is kept, in place of alpha.", "withH", *_WHOLE)]
    where: Annotated[
        str | None,
        _Option("The rows to use, in R's notation, such as 'x > 2 & g != \"b\"'.", "withWhere", "a condition, as text"),
    ]
    missing: Annotated[Missing, _Option("Values that mean 'missing' in any column, such as -999.")]
    fdr: Annotated[
        float | None,
        _Option("The false discovery rate of the anomalies; 0.01 by default.", "withFalseDiscoveryRate", *_NUMBER),
    ]


class McdOptions(_Common, total=False):
    minimizer: Annotated[str | None, _Option("The id of the search.", "withMinimizer")]


class FitOptions(_Common, total=False):
    estimator: Annotated[
        str | None, _Option("'lts', 'auto', 's', 'tau', 'mm', 'smdm' or 'sparse-lts'.", "withEstimator")
    ]
    solver: Annotated[str | None, _Option("A solver's id, such as 'exact'.", "withSolver")]
    weights: Annotated[
        str | ArrayLike | None,
        _Option("Inverse variances: a column, arithmetic such as '1 / x^2', or a value for each row.", "withWeights"),
    ]
    absorb: Annotated[
        str | Sequence[str] | None,
        _Option("Columns whose levels each get an effect, without dummies.", "withAbsorbed", "names of columns", texts),
    ]
    errors: Annotated[
        str | None,
        _Option("The standard errors: 'default', 'bootstrap', 'hac' or 'naive'.", "withErrors", "text", _errors),
    ]
    cluster: Annotated[
        str | None,
        _Option("A column within whose groups the errors may be correlated.", "withCluster", "a column's name"),
    ]
    time: Annotated[
        str | None,
        _Option("The column that orders the rows, for autocorrelation and 'hac'.", "withTime", "a column's name"),
    ]
    spread: Annotated[
        str | None,
        _Option("The terms of the variance function. By default they are found.", "withSpread", "terms, as text"),
    ]
    derive: Annotated[
        str | Sequence[str] | Mapping[str, str] | None,
        _Option(
            "Functions of the coefficients, for `Fit.derived`, such as 'half_life = log(2) / rate'.",
            "withDerived",
            "definitions such as 'ratio = a / b'",
            _definitions,
        ),
    ]


class RegressOptions(FitOptions, total=False):
    family: Annotated[
        str | None,
        _Option(
            "'gaussian', 'binomial', 'poisson', 'negative-binomial' or 'gamma'. Yes or no is 'binomial' by default.",
            "withFamily",
        ),
    ]


class CurveOptions(FitOptions, total=False):
    shape: Annotated[str | None, _Option("A curve that needs no start, such as 'dose-response' or 'sigmoid'.")]
    start: Annotated[
        Mapping[str, float] | None, _Option("A rough value for each parameter of a formula, such as {'k': 0.1}.")
    ]
    fix: Annotated[Mapping[str, float] | None, _Option("The parameters to hold, such as {'bottom': 0}.")]
    each: Annotated[str | None, _Option("A column whose levels each get a curve, in one fit with one scale.")]
    share: Annotated[
        str | Sequence[str] | None, _Option("The parameters that those curves have in common; see `Fit.sharing`.")
    ]


@cache
def _declared(kind: type) -> dict[str, tuple[Any, _Option]]:
    return {name: get_args(hint) for name, hint in get_type_hints(kind, include_extras=True).items()}


def takes(kind: type) -> Callable[[Job], Job]:
    """Puts some options in place of a job's `**options`, in its signature and its help, and refuses any others."""

    def decorate(job: Job) -> Job:
        signature, options = inspect.signature(job), _declared(kind)
        own = [each for each in signature.parameters.values() if each.kind != each.VAR_KEYWORD]
        added = [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None) for name in options]

        @wraps(job)
        def checked(*arguments: Any, **given: Any) -> Any:
            if unknown := given.keys() - options.keys() - {each.name for each in own}:
                raise TypeError(f"{job.__name__}() got an unexpected keyword argument {min(unknown)!r}")
            return job(*arguments, **given)

        vars(checked)["__signature__"] = signature.replace(parameters=own + added)
        lines = [f"    {name}: {option.meaning}" for name, (_, option) in sorted(options.items())]
        checked.__doc__ = "\n".join([inspect.getdoc(job) or "", "", "Keyword Args:", *lines])
        return cast(Job, checked)

    return decorate


def _apply(target: Java, kind: type, options: Mapping[str, object]) -> Java:
    for name, value in options.items():
        option = _declared(kind)[name][1]
        try:
            target = getattr(target, option.method)(option.convert(value))
        except (TypeError, ValueError, OverflowError):
            raise ValueError(f"{name} must be {option.wanted}, not {_brief(value)}") from None
    return target


def _brief(value: object) -> str:
    return repr(value) if np.isscalar(value) else f"a {type(value).__name__}"


def _parameter(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return str(value) if np.ndim(value) == 0 else ",".join(map(str, value))


def configured(estimator: str, kind: type, options: Mapping[str, Any]) -> Java:
    """Returns an instance of a Java class with the options that are not None, and with Ctrl-C as its cancellation."""
    given = {name: value for name, value in options.items() if value is not None and _declared(kind)[name][1].method}
    if "h" in given and "alpha" in given:
        raise ValueError("give h or alpha, not both")
    # joblib tells its workers in this way what share of the processors is theirs.
    if (share := os.environ.get("OMP_NUM_THREADS", "")).isdecimal() and int(share) > 0:
        given.setdefault("threads", int(share))
    settings = java("lts.api.Settings").defaults().withCancellation(cancellation())
    settings = _apply(settings, kind, {name: given.pop(name) for name in _declared(_Settings) if name in given})
    for name, value in (options.get("parameters") or {}).items():
        settings = settings.with_(str(name), _parameter(value))
    return _apply(java(estimator).using(settings.solvers()).withSettings(settings), kind, given)
