"""Words the notices of a fit as one warning for scikit-learn's users, who read no summary and write no formula."""

import inspect
from typing import Any

from ._notices import Notice, warn

# The doubts that the coefficients describe the data. Others, such as skew, concern the errors alone.
_MISFIT = frozenset(
    {
        "bounded-response",
        "curvature",
        "far-rows",
        "followed-outliers",
        "rejected-region",
        "repeated-value",
        "weights-matter",
    }
)
# A full set of dummies is usual here, and `coef_` shows the one that was dropped.
_USUAL = "aliased"
# More would hide the remedy.
_MOST_SHOWN = 3


def _is_in_a_fold() -> bool:
    """Tells whether a cross-validation is calling, whose score judges the fit. A search's last fit is not in one."""
    frame = inspect.currentframe()
    while frame and frame.f_globals.get("__name__") != "sklearn.model_selection._validation":
        frame = frame.f_back
    return frame is not None


def _spelt(remedy: dict[str, Any], parameters: dict[str, Any]) -> str | None:
    if "formula" in remedy:
        return f"columns transformed as in {remedy['formula']}"
    if "where" in remedy:
        return f"only the rows with {remedy['where']}"
    named = {"support_fraction" if name == "alpha" else name: value for name, value in remedy.items()}
    if named.keys() <= parameters.keys():
        return ", ".join(f"{name}={value!r}" for name, value in named.items())
    return None


def advise(notices: list[Notice], parameters: dict[str, Any]) -> None:
    """Issues at most one warning, with the remedies that an estimator with these parameters can follow."""
    misfits = [each for each in notices if each.kind == "doubt" and each.code in _MISFIT]
    shown = misfits + [each for each in notices if each.is_warning and each.code != _USUAL]
    if not shown or _is_in_a_fold():
        return
    sentences = ["the fit may not describe the data"] if misfits else []
    sentences += [each.text for each in shown[:_MOST_SHOWN]]
    if len(shown) > _MOST_SHOWN:
        sentences.append(f"{len(shown) - _MOST_SHOWN} more are in notices_")
    if misfits:
        # The remedy of an unequal spread is another estimator, which helps a misfit too.
        found = [each.remedies[0] for each in [*misfits, *notices] if each.kind == "doubt" and each.remedies]
        first = {next(iter(remedy)): remedy for remedy in reversed(found) if remedy}
        remedies = [text for _, remedy in sorted(first.items()) if (text := _spelt(remedy, parameters))]
        sentences.append("Try " + "; or ".join(remedies or ["further columns, or a model that is not linear"]))
    warn([("misfit", "\n  ".join(sentences))])
