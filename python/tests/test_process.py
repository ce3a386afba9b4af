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
        import os, signal, threading, time, jpype, numpy as np, pandas as pd, lts
        signal.signal(signal.SIGINT, signal.default_int_handler)
        {FIT}
        frame = pd.DataFrame(np.random.default_rng(1).normal(size=(300, 12))).add_prefix('x')

        def interrupt_the_proof():
            threads = jpype.JClass('java.lang.Thread')
            while not any('lts.exact' in str(call) for stack in threads.getAllStackTraces().values() for call in stack):
                time.sleep(0.02)
            threads.detach()
            os.kill(os.getpid(), signal.SIGINT)

        try:
            threading.Thread(target=interrupt_the_proof).start()
            lts.fit(frame, 'x0 ~ .', solver='exact', time_limit=3600)
        except KeyboardInterrupt:
            for thread in set(threading.enumerate()) - {{threading.current_thread()}}:
                thread.join()
            print({FIT}.n, flush=True)
        while True:
            time.sleep(0.02)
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
        import gc, os, signal, sys, pandas
        # Collections come only where this script asks for them, and then Python has grown enough to set off Java's.
        gc.set_threshold(10**9)
        ballast = []

        def collect():
            if gc.isenabled():
                ballast.extend(bytes(1000) for _ in range(100_000 - len(ballast)))
                gc.collect(0)

        # This runs in the child before any hook of lts does.
        os.register_at_fork(after_in_child=lambda: (signal.alarm(120), 'lts' in sys.modules and collect()))
        {before}
        callbacks = [*gc.callbacks]
        if os.fork() == 0:
            sys.addaudithook(lambda event, _: event == 'import' and 'lts' in sys.modules and collect())
            import lts
            assert gc.isenabled()
            collect()
            {FIT}
        assert gc.callbacks == callbacks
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
