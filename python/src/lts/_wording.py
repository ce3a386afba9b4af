"""Words the library's advice for Python, where the command line has flags."""

import re
from collections.abc import Mapping

_FLAGS = {"--missing": "missing=", "--where": "where=", "--absorb": "absorb=", "--label": "set_index"}
_FLAG = re.compile(rf"(?<= to )(?:{'|'.join(_FLAGS)})(?: \(\w+ in the library\))?|(?<= with )(?:{'|'.join(_FLAGS)})")


def without_flags(message: str) -> str:
    """Names arguments in the few messages that name flags."""
    return _FLAG.sub(lambda found: _FLAGS[found[0].split()[0]], message)


def _value(option: str, text: str) -> str | float:
    if option in ("alpha", "fdr", "h", "missing"):
        for kind in int, float:
            try:
                return kind(text)
            except ValueError:
                pass
    return text


def arguments(options: Mapping[str, str]) -> dict[str, str | float]:
    """Turns a remedy's options into keyword arguments."""
    return {option.replace("-", "_"): _value(option, text) for option, text in options.items()}


def spell(options: Mapping[str, str]) -> str:
    """Writes a remedy's options as they would be typed in a call."""
    return ", ".join(f"{name}={value!r}" for name, value in arguments(options).items())
