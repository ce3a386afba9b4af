import os
import subprocess
import sys
import textwrap
from pathlib import Path

import matplotlib
import numpy as np
import pandas as pd
import pytest

matplotlib.use("agg")

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def example():
    return lambda name: pd.read_csv(ROOT / "examples/data" / f"{name}.csv")


@pytest.fixture
def line():
    """y = 1 + 2x with bounded noise, and three rows that are far off. The index is neither sorted nor from 0."""
    random = np.random.default_rng(1)
    x = random.uniform(0, 10, 120)
    frame = pd.DataFrame({"x": x, "y": 1 + 2 * x + random.normal(0, 0.1, 120).clip(-0.25, 0.25)})
    frame.index = range(1119, 999, -1)
    frame.loc[[1100, 1050, 1003], "y"] += 30
    return frame


@pytest.fixture
def command_line():
    """Runs the launcher that LTS_COMMAND names, or else the checkout's."""

    def run(*arguments):
        command = [os.environ.get("LTS_COMMAND", ROOT / "lts"), *map(str, arguments)]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout

    return run


@pytest.fixture
def python(tmp_path):
    """Starts a script in a new interpreter, away from the checkout."""
    started = []

    def start(script, **environment):
        command = [sys.executable, "-c", textwrap.dedent(script)]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        started.append(subprocess.Popen(command, cwd=tmp_path, env=os.environ | environment, **pipes))
        return started[-1]

    yield start
    for process in started:
        with process:
            process.kill()
