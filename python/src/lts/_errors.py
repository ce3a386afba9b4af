"""The refusal of bad input."""

from collections.abc import Sequence
from typing import Any


class BadInputError(ValueError):
    """The data or the request cannot be used. Programs go by the `code`, as the text may change between releases."""

    def __init__(
        self, text: str, code: str = "bad-input", columns: Sequence[str] = (), remedies: Sequence[dict[str, Any]] = ()
    ) -> None:
        super().__init__(text)
        self.code = code
        self.columns = list(columns)
        self.remedies = list(remedies)
        """Things to try, each as the keyword arguments to change."""
