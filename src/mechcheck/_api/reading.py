"""Notes which fields of models are read, so that an input that no check reads can be told."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Read = tuple[str, int, int]
"""A field's name, and the identities of its value and its model. A copy keeps the first two."""

READS: ContextVar[set[Read] | None] = ContextVar("reads", default=None)
_IS_WANTED = ContextVar("reads are wanted", default=True)


@contextmanager
def unwatched() -> Iterator[None]:
    """For a check of which only the verdicts count. No `Watch` inside it notes anything."""
    token = _IS_WANTED.set(False)
    try:
        yield
    finally:
        _IS_WANTED.reset(token)


class Watch:
    """Inside `with Watch(reads)`, each read of a field is added to `reads`. `None` looks away."""

    __slots__ = ("_reads", "_token")

    def __init__(self, reads: set[Read] | None) -> None:
        self._reads = reads

    def __enter__(self) -> None:
        self._token = READS.set(self._reads if _IS_WANTED.get() else None)

    def __exit__(self, *raised: object) -> None:
        READS.reset(self._token)
