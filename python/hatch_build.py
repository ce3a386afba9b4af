"""Takes the version and the jars from the Maven project around this folder. A source distribution has both already."""

import os
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface

HERE = Path(__file__).resolve().parent
POM = HERE.parent / "pom.xml"
JAVA = HERE / "src/lts/java"
COMMAND_LINE = ("lts-cli", "picocli")


def maven_version():
    if not POM.exists():
        raise SystemExit(f"lts: {POM} is missing; the package is built from a whole checkout")
    return ElementTree.parse(POM).findtext("{*}version")


def built_archive():
    """Returns the archive of the release: the one that LTS_ARCHIVE names, or else a fresh one."""
    name = f"lts-{maven_version()}.zip"
    if given := os.environ.get("LTS_ARCHIVE"):
        if Path(given).name != name:
            raise SystemExit(f"lts: LTS_ARCHIVE is {given}, but this checkout's archive is {name}")
        return Path(given)
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("lts: building from source needs Maven and a JDK 17 or later; install them, or use a wheel")
    goals = ["-Dquick", "-Dmaven.test.skip=true", "-pl", "lts-dist", "-am", "package"]
    subprocess.run([maven, "-B", "-q", *goals], cwd=POM.parent, stdin=subprocess.DEVNULL, check=True)
    return POM.parent / "lts-dist/target" / name


class Version(MetadataHookInterface):
    def update(self, metadata):
        metadata["version"] = maven_version().replace("-SNAPSHOT", ".dev0")


class Jars(BuildHookInterface):
    def initialize(self, version, build_data):
        if (HERE / "PKG-INFO").exists():
            return
        with ZipFile(built_archive()) as archive:
            shutil.rmtree(JAVA, ignore_errors=True)
            for member in archive.namelist():
                folder, _, rest = member.partition("/")[2].partition("/")
                if folder in ("lib", "licenses") and rest and not (rest.endswith("/") or rest.startswith(COMMAND_LINE)):
                    target = JAVA / folder / rest
                    target.parent.mkdir(parents=True, exist_ok=True)
                    target.write_bytes(archive.read(member))
