"""The result of `mcd`."""

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from ._jvm import floats, positions, to_python
from ._notices import Notice, notices_of
from ._result import Result, fetched

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class McdFit(Result):
    """A robust centre and scatter, with each row's distance."""

    @fetched
    def centre(self) -> "pd.Series[float]":
        """The reweighted centre."""
        return pd.Series(floats(self._result.centre()), to_python(self._result.columns()), name="centre")

    @fetched
    def scatter(self) -> pd.DataFrame:
        """The reweighted covariance."""
        return pd.DataFrame(floats(self._result.scatter()), index=self.centre.index, columns=self.centre.index)

    @fetched
    def n(self) -> int:
        """The number of rows used."""
        return int(self._result.n())

    @fetched
    def distances(self) -> "pd.Series[float]":
        """Each row's robust distance, not squared; NaN for a row that was not used."""
        return pd.Series(floats(self._result.distances()), self._index, name="distance")

    @fetched
    def cutoff(self) -> float:
        """The distance from which a row is among the `outliers`."""
        return float(self._result.cutoff())

    @fetched
    def anomalies(self) -> "pd.Index[Any]":
        """The rows that are further out than chance explains, by the frame's index."""
        return self._labels(self._result.anomalies().rows())

    @fetched
    def notices(self) -> list[Notice]:
        """The warnings, and the reasons to doubt the anomalies."""
        return notices_of(self._result, self._index)

    @fetched
    def rows(self) -> pd.DataFrame:
        """For each row: distance, p_value and anomaly."""
        anomalies = self._result.anomalies()
        columns = {
            "distance": self.distances.to_numpy(),
            "p_value": floats(anomalies.pValues()),
            "anomaly": np.isin(np.arange(len(self._index)), positions(anomalies.rows())),
        }
        return pd.DataFrame(columns, index=self._index)

    def plot(self) -> "list[Axes]":
        """Draws the rows' distances. It needs matplotlib."""
        from ._plots import distances

        return distances(self.rows, self.cutoff)
