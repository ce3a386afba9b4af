"""Calls Java so that it behaves like Python: it starts when needed, raises Python's errors and yields to Ctrl-C."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any, TypeAlias, TypeVar

import jpype
import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import BadInputError
from ._fork import refuse_if_forked, starting
from ._launch import launch
from ._wording import ADVICE, arguments, spell

Java: TypeAlias = Any
T = TypeVar("T")

# Windows does not break off a wait for Ctrl-C, so we wait in short spells.
_SPELL_SECONDS = 0.1

_started = False
_running = threading.local()


def _start() -> None:
    global _started
    refuse_if_forked()
    with starting:
        if not _started:
            launch()
            _started = True


def java(name: str) -> Java:
    """Returns a class. Like all use of Java, this belongs inside `call`."""
    return jpype.JClass(name)


def cancellation() -> Java:
    """Returns the BooleanSupplier that Ctrl-C turns true. It is all Java, as solvers poll it from many threads."""
    flag = _running.cancelled
    getter = java("java.lang.invoke.MethodHandles").publicLookup().unreflect(flag.getClass().getMethod("get"))
    proxies = java("java.lang.invoke.MethodHandleProxies")
    return proxies.asInterfaceInstance(java("java.util.function.BooleanSupplier"), getter.bindTo(flag))


def spelling(remedy: Java) -> str:
    """Spells a remedy, wherever Java asks for a function that does."""
    return spell(to_python(remedy.options()))


def worded(message: Java) -> str:
    """Returns the text of a Message."""
    return str(message.text(spelling))


def remedies_of(source: Java) -> list[dict[str, Any]]:
    """Returns the remedies of a notice or a refusal as keyword arguments."""
    return [arguments(to_python(remedy.options())) for remedy in source.remedies()]


def _refusal(failure: Java) -> BadInputError:
    code, columns = str(failure.code()), to_python(failure.columns())
    message = failure.message()
    if code in ADVICE:
        return BadInputError(worded(message.withoutAdvice()) + ADVICE[code], code, columns)
    return BadInputError(worded(message), code, columns, remedies_of(failure))


def _translated(failure: Java) -> Exception:
    if isinstance(failure, java("lts.api.BadInputException")):
        return _refusal(failure)
    if isinstance(failure, java("java.nio.file.InvalidPathException")):
        return ValueError(
            f"Java cannot use this file name; a name with accents needs a UTF-8 locale: {failure.getMessage()}"
        )
    if isinstance(failure, java("java.lang.OutOfMemoryError")):
        heap = java("java.lang.Runtime").getRuntime().maxMemory() >> 20
        return MemoryError(f"Java's heap of {heap} MB is full; allow more, as by LTS_JAVA_OPTS=-Xmx8g")
    return RuntimeError(f"lts failed:\n{failure.stacktrace()}")


def call(task: Callable[[], T]) -> T:
    """Runs a task that uses Java in a thread of its own, so that the caller can hear Ctrl-C and cancel it."""
    if hasattr(_running, "cancelled"):
        return task()
    _start()
    cancelled = java("java.util.concurrent.atomic.AtomicBoolean")()
    outcome: Future[T] = Future()

    def run() -> None:
        _running.cancelled = cancelled
        try:
            outcome.set_result(task())
        except BaseException as failure:
            outcome.set_exception(_translated(failure) if isinstance(failure, jpype.JException) else failure)
        finally:
            java("java.lang.Thread").detach()

    try:
        threading.Thread(target=run, name="lts").start()
        while wait([outcome], _SPELL_SECONDS).not_done:
            pass
    except BaseException:
        cancelled.set(True)
        raise
    if failure := outcome.exception():
        raise failure
    return outcome.result()


def doubles(values: ArrayLike) -> Java:
    """Returns a double[] with a copy of the values."""
    flat = np.ascontiguousarray(values, dtype=np.float64)
    return jpype.JArray.of(flat) if flat.size else jpype.JDouble[0]


def ints(values: ArrayLike) -> Java:
    """Returns an int[] with a copy of the values."""
    return jpype.JInt[:](np.ascontiguousarray(values, dtype=np.int32))


def strings(values: list[str | None]) -> Java:
    """Returns a String[], with null for None."""
    return jpype.JString[:](values)


def java_list(values: list[Any]) -> Java:
    """Returns a java.util.List."""
    return java("java.util.ArrayList")(values)


def floats(array: Java) -> NDArray[np.float64]:
    """Returns a copy of a double[] or a rectangular double[][]."""
    return np.array(array, dtype=np.float64)


def positions(array: Java) -> NDArray[np.intp]:
    """Returns a copy of an int[]."""
    return np.array(array, dtype=np.intp)


def to_python(value: Java) -> Any:
    """Copies a tree of Java's maps, lists, strings, numbers and truths."""
    if isinstance(value, java("java.util.Map")):
        return {str(entry.getKey()): to_python(entry.getValue()) for entry in value.entrySet()}
    if isinstance(value, java("java.util.List")):
        return [to_python(each) for each in value]
    if isinstance(value, java("java.lang.Boolean")):
        return bool(value)
    if isinstance(value, int | float):
        return int(value) if isinstance(value, int) else float(value)
    return None if value is None else str(value)


def to_java(value: Any) -> Java:
    """Does the reverse of `to_python`."""
    if isinstance(value, dict):
        members = java("java.util.LinkedHashMap")()
        for key, each in value.items():
            members.put(key, to_java(each))
        return members
    return java_list([to_java(each) for each in value]) if isinstance(value, list) else value
