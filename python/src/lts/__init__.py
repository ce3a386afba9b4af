"""High-breakdown robust regression: `regress`, `fit`, `curve` and `mcd` for pandas, and estimators for scikit-learn."""

import gc as _gc

# In a process that was forked from one with a JVM, any collection can hang until the guard has run.
_collecting = _gc.isenabled()
_gc.disable()
try:
    from ._fork import guard as _guard

    _guard()
finally:
    if _collecting:
        _gc.enable()

from importlib import import_module, metadata
from typing import TYPE_CHECKING

from ._errors import BadInputError
from ._jobs import curve, fit, invert, mcd, regress
from ._launch import JavaNotFoundError
from ._mcd import McdFit
from ._model import Model, load
from ._notices import LtsWarning, Notice
from ._regression import Fit, GroupedFit

if TYPE_CHECKING:
    from ._estimators import RobustClassifier as RobustClassifier
    from ._estimators import RobustCovariance as RobustCovariance
    from ._estimators import RobustRegressor as RobustRegressor

__version__ = metadata.version("lts")
__all__ = [
    "BadInputError",
    "Fit",
    "GroupedFit",
    "JavaNotFoundError",
    "LtsWarning",
    "McdFit",
    "Model",
    "Notice",
    "curve",
    "fit",
    "invert",
    "load",
    "mcd",
    "regress",
]

# These are imported on first use, as scikit-learn is optional and takes a second to load.
_ESTIMATORS = ("RobustClassifier", "RobustCovariance", "RobustRegressor")

if not TYPE_CHECKING:

    def __getattr__(name):
        if name not in _ESTIMATORS:
            raise AttributeError(f"module 'lts' has no attribute {name!r}")
        return getattr(import_module("._estimators", __name__), name)


def __dir__() -> list[str]:
    return [*__all__, *_ESTIMATORS, "__version__"]
