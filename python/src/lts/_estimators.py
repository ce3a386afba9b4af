"""Estimators for scikit-learn. A fitted one holds only arrays, so it pickles, and predicts without Java."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from numbers import Integral
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from scipy import sparse, special
from sklearn.base import BaseEstimator, ClassifierMixin, RegressorMixin
from sklearn.covariance import EmpiricalCovariance
from sklearn.utils import Tags, check_random_state
from sklearn.utils.multiclass import check_classification_targets
from sklearn.utils.validation import check_array, check_consistent_length, check_is_fitted, validate_data

from . import _jobs
from ._advice import advise
from ._errors import BadInputError
from ._jvm import call, floats, positions
from ._notices import Notice, silenced
from ._regression import Fit
from ._tables import unused_name

Floats = NDArray[np.float64]
RandomState = int | np.random.RandomState | None

# Java takes columns. This number of rows stays in the cache while theirs are copied one by one.
_TRANSPOSED_ROWS = 1024

# The families whose link is the logarithm.
_COUNTS = ("poisson", "negative-binomial")
_LOGARITHMIC = (*_COUNTS, "gamma")
# A sparse X is made dense, and Java copies that: together 400 MB at this size.
_MOST_SPARSE_CELLS = 25_000_000


def _dense(x: Any) -> Floats:
    if sparse.issparse(x) and x.shape[0] * x.shape[1] > _MOST_SPARSE_CELLS:
        raise ValueError(
            f"a sparse X is made dense, which is done up to {_MOST_SPARSE_CELLS:,} cells, but this has "
            f"{x.shape[0]:,} rows by {x.shape[1]:,} columns; pass X.toarray() if the memory allows, "
            "or give columns with many levels to lts.regress as absorb="
        )
    return np.asarray(x.toarray(order="F") if sparse.issparse(x) else x)


def _frame(estimator: BaseEstimator, x: Floats) -> pd.DataFrame:
    """Names the columns, for the sake of messages."""
    names = getattr(estimator, "feature_names_in_", [f"x{j}" for j in range(x.shape[1])])
    if not x.flags.f_contiguous:
        rows, x = x, np.empty(x.shape, order="F")
        for start in range(0, len(x), _TRANSPOSED_ROWS):
            x[start : start + _TRANSPOSED_ROWS] = rows[start : start + _TRANSPOSED_ROWS]
    return pd.DataFrame(x, columns=names, copy=False)


def _options(estimator: BaseEstimator) -> dict[str, Any]:
    options: dict[str, Any] = estimator.get_params(deep=False)
    # To scikit-learn, alpha would be a penalty.
    options["alpha"] = options.pop("support_fraction", None)
    state = options.pop("random_state")
    return options | {"seed": state if isinstance(state, Integral) else check_random_state(state).randint(2**31 - 1)}


@contextmanager
def _alpha_explained() -> Iterator[None]:
    try:
        yield
    except BadInputError as refusal:
        if refusal.code == "bad-alpha" or any("alpha" in remedy for remedy in refusal.remedies):
            refusal.add_note("Here alpha is the parameter support_fraction.")
        raise


def _whole(y: Floats, state: RandomState) -> tuple[Floats, list[Notice]]:
    """scikit-learn's counts may have fractions. Rounding them at random keeps each mean, and so the coefficients."""
    rows = np.flatnonzero(y != np.floor(y))
    if len(rows) == 0 or y.min() < 0:
        return y, []
    text = (
        f"{len(rows)} values of y are no whole numbers, and were rounded up or down at random so as to keep their "
        "means; for amounts use family='gamma', and for rates lts.regress with offset(log(exposure))"
    )
    rounded: Floats = np.floor(y) + (check_random_state(state).uniform(size=len(y)) < y % 1)
    return rounded, [Notice("input", text, True, pd.Index(rows), [], [])]


def _mask(rows: Any, size: int) -> NDArray[np.bool_]:
    mask = np.zeros(size, dtype=bool)
    mask[rows] = True
    return mask


class _LinearModel(BaseEstimator):
    """A linear predictor in the columns of X."""

    fit_intercept: bool

    def _checked(self, X: ArrayLike, y: ArrayLike, *, y_numeric: bool) -> tuple[Floats, NDArray[Any]]:
        x, response = validate_data(
            self, X, y, accept_sparse="csc", dtype=np.float64, y_numeric=y_numeric, ensure_min_samples=2
        )
        return _dense(x), response

    def _fitted(self, x: Floats, y: ArrayLike, **more: Any) -> tuple[Floats, float, Fit]:
        """Sets what all such models have, and returns the slopes, the intercept and the fit."""
        frame = _frame(self, x)
        name = unused_name("y", frame)
        frame[name] = np.asarray(y, dtype=np.float64)
        options = _options(self) | more
        formula = f"{name} ~ ." if options.pop("fit_intercept") else f"{name} ~ . - 1"
        family = options.pop("family")
        with _alpha_explained(), silenced():
            if family is None:
                fit = _jobs.fit(frame, formula, by=None, **options)
            else:
                fit = _jobs.regress(frame, formula, by=None, family=family, **options)

        self.inlier_mask_ = fit.residuals.notna().to_numpy() & ~_mask(fit.outliers, len(x))
        self.anomaly_mask_ = _mask(fit.anomalies, len(x))
        # The caller chose these columns, and has no formula to change.
        self.notices_ = [notice for notice in fit.notices if notice.code != "identifier"]
        estimates = fit.coefficients["estimate"].fillna(0).to_numpy(copy=True)
        return estimates[-x.shape[1] :], float(estimates[0]) if self.fit_intercept else 0.0, fit

    def _rows(self, X: ArrayLike) -> Floats:
        check_is_fitted(self)
        x: Floats = validate_data(self, X, accept_sparse="csr", dtype=np.float64, reset=False)
        return x

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.input_tags.sparse = True
        return tags


class RobustRegressor(RegressorMixin, _LinearModel):
    """Linear regression that survives up to half of the rows being wrong.

    The parameters are those of `lts.fit`, with `support_fraction` for its alpha and `random_state` for its seed.
    A `family`, "poisson" or "negative-binomial" for counts and "gamma" for amounts, makes it the log-linear model of
    `lts.regress`, which predicts means.

    Attributes:
        coef_: The coefficients, with 0 for a column that the earlier ones determine.
        intercept_: The intercept, or 0.
        scale_: The robust standard deviation of the errors.
        inlier_mask_: Which rows the fit did not set aside. Chance puts 2.5% or more outside.
        anomaly_mask_: Which rows are further off than chance explains.
        notices_: The warnings, and the reasons to doubt the model.
    """

    # What was pickled before there were families has none.
    family: str | None = None
    _logarithmic = False

    def __init__(
        self,
        estimator: str | None = None,
        *,
        family: str | None = None,
        fit_intercept: bool = True,
        support_fraction: float | None = None,
        solver: str | None = None,
        parameters: Mapping[str, object] | None = None,
        fdr: float | None = None,
        time_limit: float | None = None,
        threads: int | None = None,
        random_state: RandomState = 1,
    ) -> None:
        self.estimator = estimator
        self.family = family
        self.fit_intercept = fit_intercept
        self.support_fraction = support_fraction
        self.solver = solver
        self.parameters = parameters
        self.fdr = fdr
        self.time_limit = time_limit
        self.threads = threads
        self.random_state = random_state

    def fit(self, X: ArrayLike, y: ArrayLike, weights: ArrayLike | None = None) -> Self:
        """Fits the model. The `weights` are inverse variances; they do not repeat rows, as `sample_weight` would."""
        if self.family not in (None, "gaussian", *_LOGARITHMIC):
            raise ValueError(
                f"family must be 'gaussian' or one of {_LOGARITHMIC}, not {self.family!r}; "
                "for yes or no, use RobustClassifier"
            )
        x, response = self._checked(X, y, y_numeric=True)
        if weights is not None:
            weights = check_array(weights, dtype=np.float64, ensure_2d=False, input_name="weights")
            check_consistent_length(x, weights)
        response, rounded = _whole(response, self.random_state) if self.family in _COUNTS else (response, [])
        self.coef_, self.intercept_, fit = self._fitted(x, response, weights=weights)
        self.notices_ += rounded
        self.scale_ = fit.scale
        self._logarithmic = self.family in _LOGARITHMIC
        advise(self.notices_, self.get_params(deep=False))
        return self

    def predict(self, X: ArrayLike) -> Floats:
        """Predicts the response."""
        linear = self._rows(X) @ self.coef_ + self.intercept_
        return np.exp(linear) if self._logarithmic else linear

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.target_tags.positive_only = self.family in _LOGARITHMIC
        return tags


class RobustClassifier(ClassifierMixin, _LinearModel):
    """Logistic regression for two classes, which wrong labels far out in X cannot move.

    The parameters are those of `lts.regress`, with `random_state` for its seed. There is no penalty; classes that a
    plane separates get Firth's finite estimates. For more classes, wrap it in `OneVsOneClassifier`.

    Attributes:
        classes_: The two labels. The coefficients are the log odds of the second.
        coef_, intercept_: Of the shapes (1, p) and (1,), as in `LogisticRegression`.
        inlier_mask_: Which rows were fitted.
        anomaly_mask_: Which labels are less likely than chance explains.
        notices_: The warnings, and the reasons to doubt the model.
    """

    def __init__(
        self,
        *,
        fit_intercept: bool = True,
        fdr: float | None = None,
        time_limit: float | None = None,
        threads: int | None = None,
        random_state: RandomState = 1,
    ) -> None:
        self.fit_intercept = fit_intercept
        self.fdr = fdr
        self.time_limit = time_limit
        self.threads = threads
        self.random_state = random_state

    def fit(self, X: ArrayLike, y: ArrayLike) -> Self:
        """Fits the model."""
        x, labels = self._checked(X, y, y_numeric=False)
        check_classification_targets(labels)
        classes, codes = np.unique(labels, return_inverse=True)
        if len(classes) == 1:
            raise ValueError("y has one class, and two are needed")
        if len(classes) > 2:
            raise ValueError(
                f"Only binary classification is supported. For {len(classes)} classes, use OneVsOneClassifier"
            )
        slopes, intercept, _ = self._fitted(x, codes, family="binomial")
        self.classes_, self.coef_, self.intercept_ = classes, slopes[np.newaxis], np.array([intercept])
        advise(self.notices_, self.get_params(deep=False))
        return self

    def decision_function(self, X: ArrayLike) -> Floats:
        """Returns the log odds of the second class."""
        odds: Floats = self._rows(X) @ self.coef_[0] + self.intercept_[0]
        return odds

    def predict_proba(self, X: ArrayLike) -> Floats:
        """Returns the chance of each class."""
        return np.asarray(special.expit(np.outer(self.decision_function(X), [-1, 1])))

    def predict(self, X: ArrayLike) -> NDArray[Any]:
        """Returns the likelier class."""
        second = self.decision_function(X) > 0
        return np.asarray(self.classes_[second.astype(int)])

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.classifier_tags.multi_class = False
        return tags


class RobustCovariance(EmpiricalCovariance):
    """The minimum covariance determinant, reweighted, with the attributes and methods of scikit-learn's MinCovDet.

    The parameters are those of `lts.mcd`, with `support_fraction` for its alpha and `random_state` for its seed.

    Attributes:
        location_, covariance_, precision_: The reweighted estimates.
        raw_location_, raw_covariance_, raw_support_: The subset of least determinant, made consistent at the normal.
        dist_: The rows' squared distances; NaN if most rows lie on a hyperplane.
        support_, inlier_mask_: Which rows lie within the cutoff. Chance puts 2.5% or more outside.
        anomaly_mask_: Which rows are further out than chance explains.
        notices_: The warnings, and the reasons to doubt the anomalies.
    """

    store_precision = True

    def __init__(
        self,
        *,
        support_fraction: float | None = None,
        minimizer: str | None = None,
        parameters: Mapping[str, object] | None = None,
        fdr: float | None = None,
        time_limit: float | None = None,
        threads: int | None = None,
        random_state: RandomState = 1,
    ) -> None:
        self.support_fraction = support_fraction
        self.minimizer = minimizer
        self.parameters = parameters
        self.fdr = fdr
        self.time_limit = time_limit
        self.threads = threads
        self.random_state = random_state

    def fit(self, X: ArrayLike, y: object = None) -> Self:
        """Estimates the centre and the covariance; y is ignored."""
        x = validate_data(self, X, dtype=np.float64, ensure_min_samples=2)
        frame = _frame(self, x)
        with _alpha_explained(), silenced():
            fit = _jobs.mcd(frame, list(frame.columns), **_options(self))

        self.location_ = fit.centre.to_numpy(copy=True)
        self.covariance_ = fit.scatter.to_numpy(copy=True)
        # Scaled first, so that a column in small units does not pass for a singularity.
        scales = np.sqrt(np.diag(self.covariance_))
        units = np.outer(*[np.where(scales > 0, scales, 1)] * 2)
        self.precision_ = np.linalg.pinv(self.covariance_ / units, hermitian=True) / units
        self.raw_location_ = call(lambda: floats(fit._result.rawCentre()))
        self.raw_covariance_ = call(lambda: floats(fit._result.rawScatter()))
        self.raw_support_ = _mask(call(lambda: positions(fit._result.subset())), len(x))
        self.dist_ = fit.distances.to_numpy() ** 2
        self.support_ = self.inlier_mask_ = ~_mask(fit.outliers, len(x))
        self.anomaly_mask_ = _mask(fit.anomalies, len(x))
        self.notices_ = fit.notices
        advise(self.notices_, self.get_params(deep=False))
        return self
