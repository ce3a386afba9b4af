"""Words the library's advice for Python, where the command line has flags."""

import re
from collections.abc import Mapping

_REWORDINGS = {
    # Only a frame can hold numerals as text.
    r"('[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?') is not a number; numbers are needed there.*": (
        r"\1 is text; numbers are needed there, as from pandas.to_numeric"
    ),
    r"(?<=; )(?:read both tables alike|write them as dates),.* --date-order.*": "give both frames the same type there",
    r"\b(to|with) --(missing|where|absorb)(?: \(\w+ in the library\))?": r"\1 \2=",
    r"\b(to|with) --label(?: \(\w+ in the library\))?": r"\1 set_index",
}


def without_flags(message: str) -> str:
    """Names arguments in the few messages that name flags."""
    for pattern, words in _REWORDINGS.items():
        message = re.sub(pattern, words, message)
    return message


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
