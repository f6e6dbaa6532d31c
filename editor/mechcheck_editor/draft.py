"""The text that is being edited, beside the file that it came from."""

import hashlib
import os
import shutil
from difflib import unified_diff
from pathlib import Path

from mechcheck import MechcheckError
from mechcheck._read.files import decode, display_name, read_bytes, refuse
from mechcheck._runs.render import replacing

_START = "strict: true  # an open point fails the run, until it is accepted\ncomponents:\n"
_MOST_UNDONE = 200


class Draft:
    """
    Attributes:
        version: Counts every change, so that a page can tell whether what it shows still holds.
        conflict: A fingerprint of the file, if that has changed under unsaved edits.
    """

    def __init__(self, path: Path) -> None:
        self.path, self.name = path, display_name(path)
        self.version, self.conflict = 0, ""
        self._history: list[str] = []
        self._subject: object = None
        self._base = self._disk = self._read()
        self.text = self._saved = self._as_text(self._base)

    def _read(self) -> bytes | None:
        return read_bytes(self.path) if self.path.exists() else None

    def _as_text(self, content: bytes | None) -> str:
        """UTF-8 stays as it is, with any byte order mark and line ends."""
        if not (content and content.strip()):
            return _START
        readable = decode(content, self.name)
        try:
            return readable if b"\0" in content else content.decode()
        except UnicodeDecodeError:
            return readable

    @property
    def is_changed(self) -> bool:
        return self.text != self._saved

    @property
    def is_saved(self) -> bool:
        return bool(self._base and self._base.strip()) and not (self.is_changed or self.conflict)

    @property
    def can_undo(self) -> bool:
        return bool(self._history)

    def change(self, text: str, subject: object = None) -> None:
        """Changes in a row to one `subject`, as when a number is typed, are undone together."""
        if text != self.text:
            if subject is None or subject != self._subject:
                self._history = [*self._history[-_MOST_UNDONE:], self.text]
            self.text, self._subject = text, subject
            self.version += 1

    def undo(self) -> None:
        if self._history:
            self.text, self._subject = self._history.pop(), None
            self.version += 1

    def look_at_disk(self) -> None:
        """Take over a change, unless that would lose an edit or the design itself."""
        try:
            found = self._read()
        except MechcheckError:
            found = None
        if found != self._disk:
            self._disk = found
            self.version += 1
            self.conflict = "" if found == self._base else _fingerprint(found)
            if self.conflict and self._on_disk().strip() and not self.is_changed:
                self.take_the_file()

    def _on_disk(self) -> str:
        """Empty if the file is gone or cannot be read."""
        try:
            return self._as_text(self._disk) if self._disk and self._disk.strip() else ""
        except MechcheckError:
            return ""

    def take_the_file(self) -> None:
        self._base, self._saved, self.conflict = self._disk, self._as_text(self._disk), ""
        self.change(self._saved)
        self.version += 1

    def changes_on_disk(self) -> str:
        old, new = self._saved, self._on_disk()
        lines = unified_diff(old.splitlines(), new.splitlines(), lineterm="", n=0)
        return "\n".join(list(lines)[2:])

    def save(self, over: str = "") -> None:
        """Whole or not at all. A change on disk is overwritten only if `over` names that one."""
        found, target = self._read(), self.path.resolve()
        if found != self._base and over != _fingerprint(found):
            self.look_at_disk()
            cause = "the file has changed on disk, and was not overwritten"
            raise refuse(self.name, None, cause)
        if found is not None and not os.access(target, os.W_OK):
            raise refuse(self.name, None, "the file is read-only", "make it writable")
        content = self.text.encode()
        try:
            with replacing(target) as spare:
                with spare.open("xb") as file:
                    file.write(content)
                    file.flush()
                    os.fsync(file.fileno())
                if found is not None:
                    shutil.copymode(target, spare)
        except OSError as error:
            cause = f"cannot be written: {error.strerror}"
            raise refuse(self.name, None, cause, "check the path") from None
        self._base = self._disk = content
        self._saved, self.conflict, self._subject = self.text, "", None
        self.version += 1


def _fingerprint(content: bytes | None) -> str:
    return "gone" if content is None else hashlib.sha256(content).hexdigest()
