import pickle
import warnings

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import sparse, special
from sklearn.linear_model import GammaRegressor, LogisticRegression, PoissonRegressor
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import OneHotEncoder, StandardScaler
from sklearn.utils.estimator_checks import parametrize_with_checks

import lts


def expected_failures(estimator):
    if isinstance(estimator, lts.RobustRegressor) and estimator.estimator is None and estimator.family is None:
        return {"check_regressors_no_decision_function": "LTS refuses 10 rows for 5 coefficients: it needs over 2p"}
    return {}


@pytest.mark.filterwarnings("ignore::lts.LtsWarning")
@parametrize_with_checks(
    [
        lts.RobustRegressor(),
        lts.RobustRegressor("mm"),
        lts.RobustCovariance(),
        lts.RobustClassifier(),
        lts.RobustRegressor(family="poisson"),
        lts.RobustRegressor(family="gamma"),
    ],
    expected_failed_checks=expected_failures,
)
def test_scikit_learns_checks(estimator, check):
    check(estimator)


def test_the_regressor_is_the_fit(line):
    weights = np.linspace(0, 2, 120)
    fitted = lts.RobustRegressor("mm").fit(line[["x"]], line.y, weights=weights)
    fit = lts.fit(line, "y ~ x", estimator="mm", weights=weights)
    assert_allclose([fitted.intercept_, *fitted.coef_], fit.coefficients.estimate)
    assert list(line.index[fitted.anomaly_mask_]) == [1100, 1050, 1003]
    assert set(line.index[~fitted.inlier_mask_]) == {1119, *fit.outliers}


def test_any_names_and_aliased_columns_will_do(line):
    x = line.assign(**{"y": line.x, "a `b` ~": 2 * line.x, "Y": np.sin(line.x)}).drop(columns="x")
    fitted = lts.RobustRegressor(fit_intercept=False).fit(x, line.y - 1)
    assert any("~" in notice.text for notice in fitted.notices_ if notice.code == "aliased")
    assert_allclose(fitted.coef_, [2, 0, 0], atol=0.05)
    assert fitted.intercept_ == 0


def test_a_search_in_joblibs_workers_gives_what_one_process_does(line):
    def search(jobs):
        pipeline = make_pipeline(StandardScaler(), lts.RobustRegressor())
        grid = {"robustregressor__support_fraction": [0.5, 1]}
        return GridSearchCV(pipeline, grid, scoring="neg_median_absolute_error", cv=3, n_jobs=jobs).fit(
            line[["x"]], line.y
        )

    alone, shared = search(1), search(2)
    assert shared.best_params_ == {"robustregressor__support_fraction": 0.5}
    assert_allclose(shared.cv_results_["mean_test_score"], alone.cv_results_["mean_test_score"])


def test_a_pickled_regressor_predicts_without_java(line, python, tmp_path):
    (tmp_path / "fitted").write_bytes(pickle.dumps(lts.RobustRegressor().fit(line[["x"]].to_numpy(), line.y)))
    script = "import pickle; print(pickle.load(open('fitted', 'rb')).predict([[5]])[0])"
    assert float(python(script, JAVA_HOME=str(tmp_path)).communicate()[0]) == pytest.approx(11, abs=0.05)


def test_the_covariance_is_that_of_the_clean_rows_in_any_units():
    units = np.array([1e-6, 1e6])
    x = np.random.default_rng(3).multivariate_normal([1, 2], [[1, 0.5], [0.5, 1]], 5000)
    x[:100] += [10, -10]
    fitted = lts.RobustCovariance().fit(x * units)
    assert_allclose(fitted.location_ / units, [1, 2], atol=0.06)
    assert_allclose(fitted.covariance_ / np.outer(units, units), [[1, 0.5], [0.5, 1]], atol=0.12)
    assert_allclose(fitted.mahalanobis(x * units), fitted.dist_)
    assert_allclose(fitted.raw_location_, (x * units)[fitted.raw_support_].mean(axis=0))
    assert_array_equal(np.flatnonzero(fitted.anomaly_mask_)[:100], range(100))
    assert fitted.anomaly_mask_.sum() < 106
    assert not fitted.support_[:100].any()


@pytest.mark.filterwarnings("error")
def test_a_counting_column_draws_no_advice_about_formulas():
    x = np.arange(60.0)
    model = lts.RobustRegressor().fit(x[:, None], 2 * x + np.random.default_rng(1).normal(size=60))
    assert_allclose(model.coef_, [2], atol=0.05)
    assert "identifier" not in [notice.code for notice in model.notices_]


@pytest.fixture
def bent():
    random = np.random.default_rng(1)
    frame = pd.DataFrame({"age": random.uniform(1, 100, 300), "z": random.normal(size=300)})
    return frame, 5 * np.log(frame.age) + frame.z + random.normal(0, 0.5, 300)


def test_a_misfit_is_one_warning_whose_remedy_cures_it(bent):
    x, y = bent
    with pytest.warns(lts.LtsWarning, match=r"(?s)may not describe the data.*Try .*log\(age\)") as caught:
        lts.RobustRegressor().fit(x, y)
    assert [each.filename for each in caught] == [__file__]
    assert lts.RobustRegressor().fit(x.assign(age=np.log(x.age)), y).coef_ == pytest.approx([5, 1], abs=0.1)


def test_a_search_warns_of_its_last_fit_alone(bent):
    with pytest.warns(lts.LtsWarning) as caught:
        GridSearchCV(lts.RobustRegressor(), {"estimator": ["mm", "auto"]}, cv=3).fit(*bent)
    assert len(caught) == 1


def test_sparse_dummies_are_fitted_in_silence(line):
    levels = np.tile(np.arange(6), 20)[:, None]
    y = line.y - 2 * line.x + levels[:, 0]
    pipeline = make_pipeline(OneHotEncoder(), lts.RobustRegressor("auto")).fit(levels, y)
    assert_allclose(pipeline.predict(levels[:6]), 1 + np.arange(6), atol=0.1)
    assert "aliased" in [notice.code for notice in pipeline[-1].notices_]


def test_a_sparse_matrix_that_would_fill_the_memory_is_refused():
    with pytest.raises(ValueError, match=r"25,000,000 cells, but this has 100,000 rows by 1,000 columns.*absorb="):
        lts.RobustRegressor().fit(sparse.eye(100_000, 1000), np.zeros(100_000))


def test_the_classifier_is_logistic_regression_without_the_far_wrong_labels():
    random = np.random.default_rng(1)
    x = random.normal(size=(400, 2))
    y = np.where(random.uniform(size=400) < special.expit(x @ [2, -1]), "yes", "no")
    plain = LogisticRegression(C=np.inf, tol=1e-10).fit(x, y)
    clean = lts.RobustClassifier().fit(x, y)
    assert_allclose(clean.predict_proba(x), plain.predict_proba(x), atol=1e-5)

    x[:20], y[:20] = x[:20] / 3 + [8, 0], "no"
    with warnings.catch_warnings(action="ignore", category=lts.LtsWarning):
        spoilt = lts.RobustClassifier().fit(x, y)
    assert_allclose(spoilt.coef_, plain.coef_, atol=0.3)
    assert_array_equal(np.flatnonzero(spoilt.anomaly_mask_), range(20))
    assert list(spoilt.predict([[3, 0], [-3, 0]])) == ["yes", "no"]


@pytest.mark.parametrize(("family", "peer"), [("poisson", PoissonRegressor), ("gamma", GammaRegressor)])
def test_a_family_is_the_plain_model_of_the_good_rows(family, peer):
    random = np.random.default_rng(2)
    x = random.uniform(-1, 1, (300, 2))
    means = np.exp(2 + x @ [0.8, -0.4])
    y = random.poisson(means) if family == "poisson" else random.gamma(10, means / 10)
    y[:5] += 300
    fitted = lts.RobustRegressor(family=family).fit(x, y)
    assert_array_equal(np.flatnonzero(fitted.anomaly_mask_), range(5))
    assert_allclose(fitted.predict(x), peer(alpha=0, tol=1e-10).fit(x[5:], y[5:]).predict(x), rtol=1e-5)


def test_fractions_of_counts_keep_their_means_and_are_named():
    x = np.random.default_rng(3).uniform(-1, 1, (3000, 1))
    with pytest.warns(lts.LtsWarning, match="3000 values of y are no whole numbers"):
        fitted = lts.RobustRegressor(family="poisson").fit(x, np.exp(-1.5 + 0.5 * x[:, 0]))
    assert_allclose([fitted.intercept_, *fitted.coef_], [-1.5, 0.5], atol=0.15)


def test_a_family_refuses_what_it_cannot_do(line):
    with pytest.raises(ValueError, match="RobustClassifier"):
        lts.RobustRegressor(family="binomial").fit(line[["x"]], line.y)
    with pytest.raises(ValueError, match="weights"):
        lts.RobustRegressor(family="gamma").fit(line[["x"]], line.y, weights=line.x)
    with pytest.raises(ValueError, match="mm"):
        lts.RobustRegressor("mm", family="gamma").fit(line[["x"]], line.y)
