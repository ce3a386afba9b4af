"""The results of `regress`, `fit` and `curve`."""

from functools import cached_property
from typing import TYPE_CHECKING, Any, overload

import numpy as np
import pandas as pd

from ._jvm import Java, floats, java, positions, to_python, worded
from ._model import File, Interval, Model, derived_frame
from ._notices import Notice, notices_of
from ._result import Result, fetched
from ._tables import Missing, as_dates

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class Predictor(Result):
    """A result that has a model."""

    def __init__(self, result: Java, index: "pd.Index[Any]", missing: Missing) -> None:
        super().__init__(result, index)
        self._missing = missing

    @fetched
    def model(self) -> Model:
        """The part that predicts, without the data."""
        return Model(self._result.model(), self._missing)

    @overload
    def predict(self, frame: pd.DataFrame, interval: None = None, *, missing: Missing = None) -> "pd.Series[Any]": ...
    @overload
    def predict(
        self, frame: pd.DataFrame, interval: Interval, level: float = 0.95, *, missing: Missing = None
    ) -> pd.DataFrame: ...
    def predict(
        self, frame: pd.DataFrame, interval: Interval | None = None, level: float = 0.95, *, missing: Missing = None
    ) -> "pd.Series[Any] | pd.DataFrame":
        """Predicts as `Model.predict` does."""
        if interval:
            return self.model.predict(frame, interval, level, missing=missing)
        return self.model.predict(frame, missing=missing)

    def save(self, file: File) -> None:
        """Writes the model, for `load` and the command `lts predict`."""
        self.model.save(file)


def _cells(variable: Java) -> "pd.Series[Any]":
    values = floats(variable.numbers().toArray())
    return pd.Series(as_dates(values) if variable.isDate() else values, name=str(variable.name()))


class Fit(Predictor):
    """A regression or a curve. Series and frames have the index of the fitted frame, with NaN in the rows not used."""

    def _defaults(self) -> dict[str, Any]:
        return {"derived": derived_frame({}), "sharing": None, "family": "gaussian"}

    @fetched
    def coefficients(self) -> pd.DataFrame:
        """For each coefficient its estimate, std_error, t, p_value, lower95 and upper95; all NaN if it is aliased."""
        lines = {}
        for each in self._result.coefficients():
            inference = each.standardError(), each.t(), each.pValue(), each.lower(0.95), each.upper(0.95)
            lines[str(each.name())] = [float(value) for value in (each.estimate(), *inference)]
        columns = ["estimate", "std_error", "t", "p_value", "lower95", "upper95"]
        return pd.DataFrame.from_dict(lines, orient="index", columns=columns)

    @fetched
    def covariance(self) -> pd.DataFrame:
        """The covariance of the coefficients that are neither aliased nor fixed; empty with a penalty."""
        matrix = floats(self._result.covariance())
        fixed = to_python(self._result.toMap().get("fixed")) if self._result.isCurve() else []
        names = self.coefficients["estimate"].dropna().index.drop(fixed)
        return pd.DataFrame(matrix, index=names, columns=names) if matrix.size else pd.DataFrame()

    @fetched
    def derived(self) -> pd.DataFrame:
        """For each quantity of `derive=` its estimate, std_error, lower95 and upper95. An open end is infinite."""
        return derived_frame(self._result.derived())

    @fetched
    def sharing(self) -> dict[str, float] | None:
        """The F test of `share=` against separate curves: f, df, residual_df and p_value. None without it."""
        if not self._result.sharing().isPresent():
            return None
        test = to_python(self._result.toMap().get("sharing"))
        return {"f": test["f"], "df": test["df"], "residual_df": test["residualDf"], "p_value": test["pValue"]}

    @fetched
    def effects(self) -> "dict[str, pd.Series[float]]":
        """The effect of each level of each absorbed column."""
        return {str(each.column()): pd.Series(to_python(each.effects())) for each in self._result.absorbed()}

    @fetched
    def scale(self) -> float:
        """The robust standard deviation of the errors."""
        return float(self._result.scale())

    @fetched
    def family(self) -> str:
        """The law of the response. Coefficients are on its link's scale, and predictions on the response's own."""
        return str(self._result.family().id())

    @fetched
    def r_squared(self) -> float:
        """The robust R², or NaN."""
        return float(self._result.rSquared())

    @fetched
    def converged(self) -> bool:
        """Whether a curve reached a minimum; if not, it has no standard errors. True of any linear model."""
        return bool(self._result.isConverged())

    @fetched
    def n(self) -> int:
        """The number of rows used."""
        return int(self._result.n())

    @fetched
    def fitted(self) -> "pd.Series[Any]":
        """The fitted values."""
        return pd.Series(self.model._responses(self._result.fitted()), self._index, name="fitted")

    @fetched
    def residuals(self) -> "pd.Series[float]":
        """The response less the fitted values; for dates, in days."""
        return pd.Series(floats(self._result.residuals()), self._index, name="residual")

    @fetched
    def anomalies(self) -> "pd.Index[Any]":
        """The rows that are further off than chance explains, by the frame's index."""
        return self._labels(self._result.anomalies().rows())

    @fetched
    def notices(self) -> list[Notice]:
        """The warnings, and the reasons to doubt the model."""
        return notices_of(self._result, self._index)

    @fetched
    def rows(self) -> pd.DataFrame:
        """For each row: observed, fitted, residual, standardised, distance, class, robustness, p_value and anomaly."""
        fit, diagnostics = self._result, self._result.diagnostics()
        kinds = java("lts.model.RowClass").values()
        codes = np.zeros(len(self._index), dtype=int)
        for code, kind in enumerate(kinds):
            codes[positions(diagnostics.rows(kind))] = code
        columns = {
            "observed": _cells(diagnostics.response()).to_numpy(),
            "fitted": self.fitted.to_numpy(),
            "residual": self.residuals.to_numpy(),
            "standardised": floats(fit.standardisedResiduals()),
            "distance": floats(diagnostics.distances()),
            "class": pd.Categorical.from_codes(codes, pd.Index([str(kind.label()) for kind in kinds])),
            "robustness": floats(fit.robustnessWeights()),
            "p_value": floats(fit.anomalies().pValues()),
            "anomaly": np.isin(np.arange(len(codes)), positions(fit.anomalies().rows())),
        }
        return pd.DataFrame(columns, index=self._index)

    @fetched
    def _axes(self) -> dict[str, Any]:
        diagnostics = self._result.diagnostics()
        column, shape = diagnostics.soleColumn(), self._result.shape()
        return {
            "response": str(diagnostics.response().name()),
            "column": _cells(column.get()) if column.isPresent() else None,
            "logarithmic": bool(shape.isPresent() and shape.get().hasLogarithmicAxis()),
            "residual_cutoff": float(diagnostics.residualCutoff()),
            "distance_cutoff": float(diagnostics.distanceCutoff()),
        }

    def plot(self) -> "list[Axes]":
        """Draws the fit if it reads one column, the residuals, and the outlier map. It needs matplotlib."""
        from ._plots import Picture

        return Picture(self.rows, self.model, **self._axes).draw()


class GroupedFit(Predictor):
    """One formula fitted to each group of rows."""

    @fetched
    def fits(self) -> dict[str, Fit]:
        """The fit of each group, by its name as text."""
        groups = self._result
        return {
            str(name): Fit(fit, self._labels(groups.rows(name)), self._missing) for name, fit in groups.fits().items()
        }

    @fetched
    def failures(self) -> dict[str, str]:
        """The groups that could not be fitted, each with the reason."""
        return {str(each.getKey()): worded(each.getValue()) for each in self._result.failureMessages().entrySet()}

    @fetched
    def coefficients(self) -> pd.DataFrame:
        """The tables of `Fit.coefficients`, by group."""
        tables = {name: fit.coefficients for name, fit in self.fits.items()}
        return pd.concat(tables, names=[str(self._result.column()), None])

    @cached_property
    def derived(self) -> pd.DataFrame:
        """The tables of `Fit.derived`, by group."""
        return pd.concat({name: fit.derived for name, fit in self.fits.items()}, names=self.coefficients.index.names)

    @fetched
    def anomalies(self) -> "pd.Index[Any]":
        """The rows that are anomalies in their group, by the frame's index."""
        return self._labels(self._result.anomalies())

    @fetched
    def notices(self) -> dict[str, list[Notice]]:
        """The warnings and doubts of each fitted group."""
        return {name: fit.notices for name, fit in self.fits.items()}

    @fetched
    def rows(self) -> pd.DataFrame:
        """The lines of `Fit.rows` in the frame's order, without the rows of groups that have no fit."""
        places = np.concatenate([positions(self._result.rows(name)) for name in self.fits])
        return pd.concat(fit.rows for fit in self.fits.values()).iloc[np.argsort(places)]

    def plot(self) -> "list[Axes]":
        """Draws the first panel of `Fit.plot` for each of the first 24 groups. It needs matplotlib."""
        from ._plots import MOST_GROUPS, Picture, side_by_side

        shown = list(self.fits.items())[:MOST_GROUPS]
        return side_by_side({name: Picture(fit.rows, fit.model, **fit._axes) for name, fit in shown})
