"""Usage: race.py METHOD FILE. Prints the median seconds of a warm fit, and its objective. ./bench python runs this."""

import statistics
import sys
import time
import warnings

import numpy as np
import pandas as pd
from sklearn.covariance import MinCovDet
from statsmodels.robust.resistant_linear_model import RLMDetSMM

import lts

# Java's compilers need this long, and the others nothing.
WARM_UP_SECONDS = 15
SECONDS = 5

method, file = sys.argv[1:]
frame = pd.read_csv(file)
# Row by row, as numpy lays arrays out, and as the race hands them to Java.
x, y = np.ascontiguousarray(frame.drop(columns="y")), frame["y"].to_numpy()
design = np.column_stack([np.ones(len(y)), x])
half = (len(x) + x.shape[1] + 1) // 2


def log_determinant(fitted):
    return np.linalg.slogdet(np.cov(x[fitted.raw_support_], rowvar=False))[1]


OURS = {
    "fit": (lambda seed: lts.fit(frame, "y ~ .", seed=seed), lambda fit: fit.scale),
    "RobustRegressor": (lambda seed: lts.RobustRegressor(random_state=seed).fit(x, y), lambda fit: fit.scale_),
    "mm": (lambda seed: lts.fit(frame, "y ~ .", estimator="mm", seed=seed), lambda fit: fit.scale),
    "RobustCovariance": (lambda seed: lts.RobustCovariance(random_state=seed).fit(x), log_determinant),
}
THEIRS = {
    "RLMDetSMM": (lambda seed: RLMDetSMM(y, design).fit(), lambda fit: fit.scale),
    "MinCovDet": (
        lambda seed: MinCovDet(support_fraction=(half + 0.5) / len(x), random_state=seed).fit(x),
        log_determinant,
    ),
}


def timed(run, objective, seconds):
    times, objectives = [], []
    while sum(times) < seconds:
        began = time.perf_counter()
        result = run(len(times) + 1)
        times.append(time.perf_counter() - began)
        objectives.append(objective(result))
    return statistics.median(times), statistics.median(objectives)


warnings.simplefilter("ignore")
if method in OURS:
    timed(*OURS[method], WARM_UP_SECONDS)
print(*timed(*(OURS | THEIRS)[method], SECONDS))
