"""What earlier releases have pickled still opens."""

import pickle
from pathlib import Path

import pandas as pd
import pytest

import lts

NEW = pd.DataFrame({"x": [10.0], "g": ["a"]})


@pytest.fixture(params=["as written", "pickled again"])
def results(request):
    found = pickle.loads((Path(__file__).parent / "written-by-1.2.0/results.pickle").read_bytes())
    return found if request.param == "as written" else pickle.loads(pickle.dumps(found))


@pytest.mark.parametrize("name", ["fit", "groups", "curve"])
def test_a_fit_keeps_its_members_and_predicts(results, name):
    fit = results[name]
    assert fit.predict(NEW, "prediction").prediction[0] == pytest.approx(21, abs=0.2)
    assert list(fit.anomalies) == [7]
    assert fit.summary() == repr(fit)
    assert fit.derived.empty


def test_a_model_is_inverted_with_a_warning_of_its_age(results):
    with pytest.warns(lts.LtsWarning, match="range of its standards"):
        assert lts.invert(results["model"], {"y": [21], "g": ["a"]}).estimate[0] == pytest.approx(10, abs=0.1)


def test_the_estimators_and_the_mcd_still_serve(results):
    assert results["regressor"].predict(NEW[["x"]])[0] == pytest.approx(21, abs=0.2)
    assert results["regressor"].get_params() == lts.RobustRegressor().get_params()
    assert results["covariance"].mahalanobis(pd.DataFrame({"x": [8], "y": [57]}))[0] > 100
    assert list(results["mcd"].anomalies) == [7]
