"""Keeps a forked child from waiting for the JVM's threads, which it lacks."""

import contextlib
import gc
import os
import threading
from pathlib import Path
from typing import Any

import jpype
import jpype.config

starting = threading.Lock()
"""Held while the JVM starts."""

_forked = False
_callbacks: list[Any] = []


def _take_callbacks() -> None:
    """JPype answers a collection of Python's with one of Java's, which in a child never ends."""
    for callback in [each for each in gc.callbacks if getattr(each, "__module__", None) == "_jpype"]:
        # Another thread may be forking too.
        with contextlib.suppress(ValueError):
            gc.callbacks.remove(callback)
            _callbacks.append(callback)


def _restore_callbacks() -> None:
    with contextlib.suppress(IndexError):
        while True:
            gc.callbacks.append(_callbacks.pop(0))


def _after_fork() -> None:
    """Notes that this child has a JVM without its threads, whoever started it."""
    global _forked
    if jpype.isJVMStarted() or starting.locked():
        _forked = True
        _take_callbacks()
        _callbacks.clear()
        jpype.config.onexit = False
    else:
        _restore_callbacks()


def _has_lost_its_threads() -> bool:
    """Tells whether a running HotSpot came by a fork from before lts was imported. Only Linux shows that."""
    try:
        if "/server/libjvm.so" not in Path("/proc/self/maps").read_text(errors="replace"):
            return False
        threads = [*Path("/proc/self/task").iterdir()]
    except OSError:
        return False
    for thread in threads:
        # A thread may end meanwhile.
        with contextlib.suppress(OSError):
            if (thread / "comm").read_bytes().strip() == b"VM Thread":
                return False
    return True


def guard() -> None:
    """Looks whether this process is such a child, and watches for later ones. Collection must be off meanwhile."""
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(before=_take_callbacks, after_in_parent=_restore_callbacks, after_in_child=_after_fork)
    if jpype.isJVMStarted() and _has_lost_its_threads():
        _after_fork()


def refuse_if_forked() -> None:
    if _forked:
        raise RuntimeError(
            "this process was forked from one that had started Java, which does not survive that; "
            "use joblib's default workers, or multiprocessing.get_context('spawn')"
        )
