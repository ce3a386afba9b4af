"""Each of pandas' types arrives with its meaning."""

import datetime
import pickle
from decimal import Decimal

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from numpy.testing import assert_allclose

import lts


def estimates(frame, formula="y ~ x", **options):
    return lts.fit(frame, formula, **options).coefficients.estimate


@pytest.mark.parametrize(
    "convert",
    [
        lambda x: x.astype("float32"),
        lambda x: x.astype("Int16"),
        lambda x: x.astype("Float64"),
        lambda x: x.astype(object),
        lambda x: x.astype(pd.SparseDtype(float)),
        lambda x: x.map(Decimal, na_action="ignore"),
        lambda x: pd.to_timedelta(x, unit="D"),
        lambda x: pd.to_timedelta(x, unit="D").astype(object),
    ],
)
def test_numbers_and_their_gaps(line, convert):
    line["x"] = line.x.round().mask(line.index == 1010)
    fit = lts.fit(line.assign(x=convert(line.x)), "y ~ x")
    assert fit.n == 119
    assert_allclose(fit.coefficients.estimate, estimates(line))


@pytest.mark.parametrize(
    "convert",
    [
        lambda x: x,
        lambda x: x.astype("datetime64[s]"),
        lambda x: x.dt.date,
        lambda x: x.dt.to_period("D"),
        lambda x: x.dt.tz_localize("UTC").dt.tz_convert("Asia/Tokyo"),
    ],
)
def test_dates_are_days_as_in_a_workbook(convert):
    days = pd.Series(pd.date_range("2023-01-05", periods=40)).mask(np.arange(40) == 7)
    frame = pd.DataFrame({"x": convert(days), "y": np.arange(40) + np.tile([0.1, -0.1, -0.1, 0.1], 10)})
    with pytest.warns(lts.LtsWarning, match="missing or undefined in 1 row"):
        fit = lts.fit(frame, "y ~ I(x - 44931)", alpha=1, where='x < "2023-02-04"')
    assert fit.n == 29
    assert_allclose(fit.coefficients.estimate, [0, 1], atol=0.02)


def test_dates_are_predicted_as_dates(line):
    line["y"] = pd.Timestamp("2024-01-01") + pd.to_timedelta(line.y, unit="D")
    line.loc[1010, "x"] = None
    fit = lts.fit(line, "y ~ x")
    assert abs(fit.predict(pd.DataFrame({"x": [5]}))[0] - pd.Timestamp("2024-01-12")) < pd.Timedelta("1h")
    assert pd.isna(fit.fitted[1010])
    assert (fit.rows.observed - line.y).abs().max() <= pd.Timedelta("1ms")


@pytest.mark.parametrize(
    ("cells", "names"),
    [
        (pd.Categorical(["lo", "hi", "mid"], categories=["none", "lo", "mid", "hi"]), ["glo", "gmid", "ghi"]),
        (pd.Categorical([8, 4, 6], categories=[8, 6, 4]), ["g8", "g6", "g4"]),
        (pd.cut([1, 20, 5], [0, 2, 10, 30]), ["g(0, 2]", "g(2, 10]", "g(10, 30]"]),
        (["é", "a", "😀"], ["ga", "gé", "g😀"]),
        (pd.array(["02", "01", None], dtype="string"), ["g01", "g02"]),
        (pd.array([True, None, False], dtype="boolean"), ["gFALSE", "gTRUE"]),
    ],
)
@pytest.mark.filterwarnings("ignore:40 of 120 rows were dropped")
def test_categories_keep_their_order(line, cells, names):
    line["g"] = pd.Series(cells).take(np.arange(120) % 3).array
    found = estimates(line, "y ~ 0 + g", alpha=1)
    assert list(found.index) == names
    assert_allclose(found, line.groupby("g", observed=True).y.mean())


def test_long_identifiers_stay_apart(line):
    line["firm"] = 2**60 + np.arange(120) % 4
    assert list(lts.fit(line, "y ~ x", absorb="firm").effects["firm"].index) == [str(2**60 + i) for i in range(4)]


@pytest.mark.parametrize("kind", [object, str])
def test_a_stray_word_is_named_and_can_be_called_missing(line, kind):
    dirty = line.assign(x=line.x.astype(kind).mask(line.index == 1010, "lost"))
    with pytest.raises(ValueError, match=r"row 1010: 'lost' is not a number.*give it to missing="):
        lts.fit(dirty, "y ~ x")
    assert_allclose(estimates(dirty, missing=["lost", -999]), estimates(line.drop(1010)))


@pytest.mark.parametrize(
    ("cell", "reason"),
    [([1], "collections"), (1j, "complex"), (pd.Timestamp("2024-01-01"), "only some cells are dates")],
)
def test_an_unusable_column_matters_only_if_it_is_used(line, cell, reason):
    line["odd"] = [cell, *range(119)]
    assert estimates(line)["x"] == pytest.approx(2, abs=0.02)
    with pytest.raises(ValueError, match=reason):
        lts.fit(line, "y ~ x + odd")


def test_a_named_index_is_a_column_that_the_dot_leaves_out(line):
    assert_allclose(estimates(line.set_index("x")), estimates(line))
    assert list(estimates(line.rename_axis("key"), "y ~ .").index) == ["(Intercept)", "x"]


def test_the_levels_of_a_panel_can_be_absorbed(line):
    line.index = pd.MultiIndex.from_product([list("abcd"), range(1991, 2021)], names=["firm", "year"])
    line.loc["c", "y"] = line.loc["c", "y"].to_numpy() + 100
    fit = lts.fit(line, "y ~ .", absorb="firm")
    assert list(fit.coefficients.index) == ["x"]
    assert_allclose(fit.effects["firm"], [1, 1, 101, 1], atol=0.1)
    assert list(fit.anomalies) == [("a", 2010), ("c", 2000), ("d", 2017)]
    assert "c/2000" in fit.summary()
    assert_allclose(fit.predict(line), fit.fitted)


@pytest.mark.parametrize("option", [{"where": "year > 1995"}, {"weights": "1 / year"}, {"time": "year"}])
def test_a_level_that_an_option_names_stays_out_of_the_dot(line, option):
    line.index = pd.MultiIndex.from_product([["a"], range(1991, 2111)], names=["firm", "year"])
    pd.testing.assert_series_equal(estimates(line, "y ~ .", **option), estimates(line.reset_index(), **option))
    assert list(lts.mcd(line, where="year > 1995").centre.index) == ["x", "y"]


def test_a_fit_does_not_share_the_frame(line):
    before = line.copy()
    fit = lts.fit(line, "y ~ x", weights=np.ones(120))
    pd.testing.assert_frame_equal(line, before)
    line.loc[:, "y"] = 0.0
    assert_allclose(fit.rows.observed, before.y)


def test_dates_that_read_csv_left_as_text_are_dates(line):
    days = pd.Timestamp("2024-01-01") + pd.to_timedelta(np.arange(120) // 20, unit="D")
    dated, spelt = line.assign(day=days), line.assign(day=days.strftime("%Y-%m-%d"))
    fit = lts.fit(dated, "y ~ x + day", where='day > "2024-01-01"')
    assert_allclose(estimates(spelt, "y ~ x + day", where='day > "2024-01-01"'), fit.coefficients.estimate)
    assert_allclose(fit.predict(spelt), fit.predict(dated))
    codes = line.assign(day=["2024-13-01", "2024-01-01"] * 60)
    assert "day2024-13-01" in estimates(codes, "y ~ x + day")


def test_codes_for_missing_values_hold_in_prediction(line, tmp_path):
    fit, new = lts.fit(line, "y ~ x", missing=-999), pd.DataFrame({"x": [1, -999]})
    fit.save(tmp_path / "model.json")
    loaded = lts.load(tmp_path / "model.json")
    for found in fit.predict(new), pickle.loads(pickle.dumps(fit)).predict(new), loaded.predict(new, missing=-999):
        assert_allclose(found, [3, np.nan], atol=0.1)


@pytest.mark.parametrize(
    ("code", "convert"),
    [
        ("1900-01-01", lambda x: x),
        (pd.Timestamp("1900-01-01"), lambda x: x),
        ("1900-01-01", lambda x: x.dt.date),
        ("1900-01-01", lambda x: x.dt.to_period("D")),
        ("1900-01-01", lambda x: x.dt.tz_localize("Asia/Tokyo")),
        ("1900-01-01T09:00+09:00", lambda x: x.dt.tz_localize("UTC")),
    ],
)
def test_a_date_can_be_a_code(line, code, convert):
    days = pd.Series(pd.date_range("2024-01-01", periods=120), line.index).mask(line.index == 1010, "1900-01-01")
    assert lts.fit(line.assign(day=convert(days)), "y ~ x + day", missing=code, solver="fast-lts").n == 119


def test_a_code_is_found_in_narrow_floats_and_in_the_index(line):
    line.loc[1010, "x"] = -999.9
    for frame in line.astype("float32"), line.astype("Float32"), line.set_index("x"):
        assert lts.fit(frame, "y ~ x", missing=-999.9).n == 119


def test_a_code_is_no_truth_no_given_weight_and_leaves_the_rows_their_names(line):
    line = line.assign(b=line.x > 5).rename_axis("key")
    fit = lts.fit(line, "y ~ x + b", weights=np.ones(120), missing=[0, 1, 1100])
    assert fit.n == 120
    assert "\n1100 " in fit.summary()


def test_a_column_of_another_type_is_refused_in_the_words_of_pandas(line):
    with pytest.raises(ValueError, match=r"'1' is not a number; it is text.*to_numeric$"):
        lts.fit(line, "y ~ x").predict({"x": ["1"]})
    with pytest.raises(ValueError, match=r"'\.' is not a number.*give it to missing="):
        lts.fit(line, "y ~ x").predict({"x": ["."]})
    dated = line.assign(x=pd.Timestamp("2024-01-01") + pd.to_timedelta(line.x, unit="D"))
    for fitted, new in (line, dated), (dated, line):
        with pytest.raises(ValueError, match=r"was fitted; give both frames the same type there$"):
            lts.fit(fitted, "y ~ x").predict(new)


def arrow(values, kind=None):
    return pd.arrays.ArrowExtensionArray(pa.array(values, kind))


LAST = datetime.datetime(9999, 12, 31)
AWKWARD = {
    "date32": arrow([LAST.date(), None], pa.date32()),
    "date64": arrow([LAST.date(), None], pa.date64()),
    "timestamp": arrow([LAST, None], pa.timestamp("us", "Asia/Tokyo")),
    "duration": arrow([1, None], pa.duration("s")),
    "time": arrow([1, None], pa.time32("s")),
    "list": arrow([[1], None]),
    "struct": arrow([{"a": 1}, None]),
    "map": arrow([[("a", 1)], None], pa.map_(pa.string(), pa.int8())),
    "binary": arrow([b"\xff\x00", None]),
    "null": arrow([None, None]),
    "half": arrow(np.ones(2, np.float16)),
    "bytes": np.array([b"\xff", None], object),
    "last date": np.array([LAST.date(), None], object),
    "last moment": np.array([datetime.datetime.max, datetime.datetime.min], object),
    "last text": np.array(["9999-12-31", "2023-01-05T06:00:00.123456789"], object),
    "last stamp": np.array(["9999-12-31", "NaT"], "datetime64[s]"),
    "last period": pd.period_range("9999-11", periods=2, freq="M").array,
    "longest span": np.array([datetime.timedelta.max, None], object),
    "huge": np.array([10**400, 1], object),
    "surrogate": np.array(["\udcff", "a"], object),
}


@pytest.mark.parametrize("kind", AWKWARD)
def test_a_column_that_is_not_used_does_no_harm(line, kind):
    cells = AWKWARD[kind].take(np.arange(120) % 2)
    frame = line.assign(z=pd.Series(cells, line.index, cells.dtype))
    assert_allclose(estimates(frame), estimates(line))
    assert_allclose(estimates(frame, missing=[-999, "2023-01-05"]), estimates(line))


@pytest.mark.parametrize(("kind", "cause"), [("list", "collections"), ("binary", "binary data"), ("huge", "too large")])
def test_a_column_that_cannot_be_converted_is_refused_by_name(line, kind, cause):
    cells = AWKWARD[kind].take(np.arange(120) % 2)
    with pytest.raises(ValueError, match=f"column 'z'.*{cause}"):
        lts.fit(line.assign(z=pd.Series(cells, line.index, cells.dtype)), "y ~ x + z")


@pytest.mark.parametrize(
    "convert", [lambda x: arrow(x, pa.date32()), lambda x: arrow(x, pa.date64()), list, lambda x: [*map(str, x)]]
)
def test_dates_reach_the_year_9999(convert):
    days = [datetime.date(2023, 1, 5), datetime.date(2023, 1, 6), LAST.date()] * 4
    frame = pd.DataFrame({"x": convert(days), "y": np.tile([44931, 44932, 2958465], 4) + np.repeat([1, -1], 6)})
    assert_allclose(estimates(frame, alpha=1), [0, 1], atol=1e-6)


@pytest.mark.parametrize(("ordered", "names"), [(True, ["gmid", "ghi"]), (False, ["glo", "gmid"])])
def test_an_arrow_dictionary_keeps_its_order_if_it_has_one(line, ordered, names):
    codes = pa.array(np.arange(120)[::-1] % 3, pa.int8())
    line["g"] = arrow(pa.DictionaryArray.from_arrays(codes, ["lo", "mid", "hi"], ordered=ordered))
    assert estimates(line, "y ~ x + g").index[2:].tolist() == names
