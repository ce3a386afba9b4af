"""How the package and its JVM behave in a process of their own."""

import re
import signal
import sys
from xml.etree import ElementTree

import pytest
from conftest import ROOT

import lts

FIT = "lts.fit({'x': range(30), 'y': [i * i % 7 for i in range(30)]}, 'y ~ x')"
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs signals and fork")


def test_the_version_is_the_projects():
    version = ElementTree.parse(ROOT / "pom.xml").findtext("{*}version")
    assert lts.__version__ == version.replace("-SNAPSHOT", ".dev0")


def test_java_starts_on_first_use_in_silence_with_the_vector_api(python):
    script = f"""
        import sys, jpype, lts
        assert not jpype.isJVMStarted() and not {{'sklearn', 'matplotlib'}} & {{*sys.modules}}
        {FIT}
        jpype.JClass('java.lang.ClassLoader').getPlatformClassLoader().loadClass('jdk.incubator.vector.DoubleVector')
    """
    # Otherwise the kernels wait for enough work to be worth it.
    process = python(script, LTS_JAVA_OPTS="-Dlts.kernel=vector")
    assert process.communicate() == ("", "")
    assert process.returncode == 0


def test_a_jvm_that_the_program_started_is_joined(python):
    assert python(f"import jpype, lts; jpype.startJVM(); print({FIT}.n)").communicate()[0] == "30\n"


@pytest.mark.parametrize(
    ("release", "message"), [(None, "holds none"), ("1.8.0_392", "version 8"), ("11.0.2", "version 11")]
)
def test_a_missing_or_old_java_says_what_to_install(python, tmp_path, release, message):
    if release:
        (tmp_path / "release").write_text(f'JAVA_VERSION="{release}"\n')
    errors = python(f"import lts; {FIT}", JAVA_HOME=str(tmp_path)).communicate()[1]
    assert re.search(f"JavaNotFoundError: .*{message}.*Install Java 17 or later", errors)


def test_a_full_heap_is_a_memory_error(python):
    script = "import lts, numpy as np; lts.fit({'x': np.ones(10**7), 'y': np.ones(10**7)}, 'y ~ x')"
    assert re.search("MemoryError: .*LTS_JAVA_OPTS", python(script, LTS_JAVA_OPTS="-Xmx32m").communicate()[1])


@posix
def test_ctrl_c_ends_a_search_and_leaves_all_in_order(python):
    script = f"""
        import os, signal, threading, time, numpy as np, pandas as pd, lts
        signal.signal(signal.SIGINT, signal.default_int_handler)
        {FIT}
        frame = pd.DataFrame(np.random.default_rng(1).normal(size=(300, 12))).add_prefix('x')
        threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
        try:
            lts.fit(frame, 'x0 ~ .', solver='exact', time_limit=3600)
        except KeyboardInterrupt:
            for thread in set(threading.enumerate()) - {{threading.current_thread()}}:
                thread.join()
            print({FIT}.n, flush=True)
        time.sleep(600)
    """
    process = python(script)
    assert process.stdout.readline() == "30\n"
    process.send_signal(signal.SIGINT)
    assert process.communicate(timeout=120)[1].endswith("KeyboardInterrupt\n")


def test_a_process_ends_although_a_worker_thread_started_java(python):
    script = f"""
        import concurrent.futures, lts
        with concurrent.futures.ThreadPoolExecutor(2) as pool:
            print(*pool.map(lambda _: {FIT}.n, range(3)))
    """
    assert python(script).communicate(timeout=120) == ("30 30 30\n", "")


@posix
@pytest.mark.parametrize(
    "before",
    [
        f"import lts; fit = {FIT}",
        "import jpype, lts; jpype.startJVM()",
        pytest.param(
            "import jpype; jpype.startJVM()", marks=pytest.mark.skipif(sys.platform != "linux", reason="/proc")
        ),
    ],
)
def test_a_forked_process_is_refused_java_and_otherwise_unharmed(python, before):
    script = f"""
        import gc, os, signal, pandas
        {before}
        if os.fork() == 0:
            signal.alarm(60)
            import lts
            ballast = []
            for _ in range(20):
                ballast.append(b'x' * 10**7)
                gc.collect()
            {FIT}
        print(os.waitstatus_to_exitcode(os.wait()[1]))
    """
    status, errors = python(script).communicate()
    assert status == "1\n"
    assert "get_context('spawn')" in errors


@posix
def test_a_process_that_is_forked_before_java_starts_has_its_own(python):
    script = f"""
        import os, lts
        print({FIT}.n) if os.fork() == 0 else os.wait()
    """
    assert python(script).communicate(timeout=120)[0] == "30\n"


@pytest.mark.filterwarnings("ignore::lts.LtsWarning")
def test_the_manuals_examples_run(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    names = {}
    for block in re.findall(r"(?ms)^```python\n(.*?)^```", (ROOT / "docs/python.md").read_text(encoding="utf-8")):
        exec(block, names)
    assert "Anomalies" in capsys.readouterr().out
    assert {10, 19, 29, 33} <= set(names["giants"].index)
