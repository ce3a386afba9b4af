"""Spells the library's options for Python, where the command line has flags."""

from collections.abc import Mapping

# What is no keyword argument here.
_CALLS = {"label": "set_index", "save": "save()"}

# The refusals, by code, whose usual advice is for files.
ADVICE = {
    "numeral-as-text": "; it is text, and numbers are needed there, as from pandas.to_numeric",
    "dates-and-numbers": "; give both frames the same type there",
}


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
    """Writes a remedy's options as they would be typed in a call. One without a value is only named."""
    return ", ".join(
        _CALLS.get(name, f"{name}=") if value == "" else f"{name}={value!r}"
        for name, value in arguments(options).items()
    )
