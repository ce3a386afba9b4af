import pickle

import matplotlib.pyplot as plt
import numpy as np
import pytest
from numpy.testing import assert_allclose

import lts


def test_the_planted_rows_of_hbk_are_found(example):
    frame = example("hbk").rename(index=lambda row: f"case {row + 1}")
    fit = pickle.loads(pickle.dumps(lts.mcd(frame, ["X1", "X2", "X3"])))
    assert list(fit.anomalies) == [f"case {row}" for row in range(1, 15)]
    assert fit.rows.anomaly.equals(fit.rows.p_value < 1e-4)
    centred = (frame[fit.centre.index] - fit.centre).to_numpy()
    assert_allclose(fit.distances**2, np.sum(centred @ np.linalg.inv(fit.scatter) * centred, axis=1))
    assert "case 14" in fit.summary()
    assert "case 14" in {text.get_text() for text in fit.plot()[0].texts}
    plt.close()


def test_categories_are_left_out_and_conditions_hold(example):
    iris = example("iris").astype({"Species": "category"})
    with pytest.warns(lts.LtsWarning, match="'Species' holds text"):
        fit = lts.mcd(iris, where='Species == "setosa"', alpha=0.75)
    assert fit.n == 50
    assert fit.distances[50:].isna().all()
    assert_allclose(fit.centre, iris[:50].drop(columns="Species").mean(), atol=0.05)
    assert "Minimum covariance determinant" in fit._repr_html_()
