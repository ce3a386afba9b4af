"""Finds a Java that will do, and starts it inside this process."""

import os
import re
import shlex
import shutil
import sys
from pathlib import Path

import jpype

OLDEST_JAVA = 17
_JARS = Path(__file__).parent / "java" / "lib"
_LIBRARIES = ("lib/server/libjvm.so", "lib/libjli.dylib", "bin/server/jvm.dll")
_ADVICE = (
    f"Install Java {OLDEST_JAVA} or later, as by 'conda install -c conda-forge openjdk', "
    "'apt install default-jre-headless' or 'brew install openjdk', and set JAVA_HOME if it is not on the PATH."
)
_OPTIONS = (
    # Signals stay with Python.
    "-Xrs",
    # Lets the kernels load the Vector API themselves, which spares users the warning about incubator modules.
    "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
    # Later JVMs would warn of JPype's native code.
    "--enable-native-access=ALL-UNNAMED",
    "-XX:MaxRAMPercentage=75",
    # A column that fills half a region is freed at the next collection. In the regions that suit a large heap,
    # columns would be copied, and their garbage would grow to many times the data.
    "-XX:G1HeapRegionSize=1m",
    # JPype asks for full collections as the process grows. Each shrinks the heap, which the next fit must grow again.
    "-XX:+DisableExplicitGC",
    "-XX:-UsePerfData",
    "-Xlog:disable",
    # Large pages spare big arrays their page faults. Only Linux knows the option.
    *(["-XX:+UseTransparentHugePages"] if Path("/sys/kernel/mm/transparent_hugepage").is_dir() else []),
)


class JavaNotFoundError(RuntimeError):
    """No Java is installed, or it is too old."""


def _check_version(home: Path) -> None:
    """Reads the version from a file, since an old JVM would die of our options, and a process gets only one."""
    release = home / "release"
    found = release.is_file() and re.search(r'JAVA_VERSION="(?:1\.)?(\d+)', release.read_text(errors="replace"))
    if found and int(found[1]) < OLDEST_JAVA:
        raise JavaNotFoundError(f"lts needs a newer Java than version {found[1]} in {home}. {_ADVICE}")


def _library_in(home: Path) -> Path | None:
    _check_version(home)
    return next((home / each for each in _LIBRARIES if (home / each).is_file()), None)


def _library() -> Path:
    """Returns the JVM that the command line would run or, failing that, one in the system's usual places."""
    if home := os.environ.get("JAVA_HOME"):
        if library := _library_in(Path(home)):
            return library
        raise JavaNotFoundError(f"lts needs Java, and JAVA_HOME is {home}, which holds none. {_ADVICE}")
    for command in shutil.which("java"), shutil.which("java", path=Path(sys.prefix, "bin")):
        if command and (library := _library_in(Path(command).resolve().parent.parent)):
            return library
    try:
        library = Path(os.fsdecode(jpype.getDefaultJVMPath()))
    except Exception as failure:  # Each system's search fails in its own way.
        raise JavaNotFoundError(f"lts needs Java, and found none. {_ADVICE}") from failure
    for folder in library.parents:
        _check_version(folder)
    return library


def launch() -> None:
    """Starts the JVM, or joins one that the program has started."""
    jars = sorted(_JARS.glob("*.jar"))
    if not jars:
        raise RuntimeError(f"there are no jars in {_JARS}; install lts with pip, which builds them")
    if jpype.isJVMStarted():
        if jpype.getJVMVersion()[0] < OLDEST_JAVA:
            raise JavaNotFoundError(f"lts needs a newer Java than the one that this program started. {_ADVICE}")
        for jar in jars:
            jpype.addClassPath(jar)
        return
    options = [*_OPTIONS, *shlex.split(os.environ.get("LTS_JAVA_OPTS", ""))]
    # With interrupt=False, JPype would put a handler of its own in place of Python's for Ctrl-C.
    jpype.startJVM(*options, jvmpath=str(_library()), classpath=[*jars, jpype.getClassPath()], interrupt=True)
    # At exit the JVM waits for the thread that started it, even one that has ended. Later calls attach it as a daemon.
    jpype.JClass("java.lang.Thread").detach()
