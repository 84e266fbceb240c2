"""What a student has typed, kept in a small file so that running a lesson again does not lose it."""

import contextlib
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from bracing_lib._inputs.files import first_free, write_whole

_FORMAT = 1


class SavedAnswers:
    """Texts and flags by name. Keeping is a convenience, so a folder that cannot be written is no error."""

    def __init__(self, name: str, folder: Path = Path()) -> None:
        """The file is my-answers/NAME.json, within this `folder`."""
        self.path = (folder / "my-answers" / f"{name}.json").absolute()

    def _read(self) -> dict[str, Any] | None:
        """None for a file that is damaged, or from a newer release."""
        try:
            data = json.loads(self.path.read_bytes())
            return dict(data["kept"]) if data["format"] == _FORMAT else None
        except FileNotFoundError:
            return {}
        except (OSError, ValueError, KeyError, TypeError, RecursionError):
            return None

    def everything(self) -> dict[str, Any]:
        return self._read() or {}

    def get(self, name: str, default: Any = "") -> Any:
        value = self.everything().get(name)
        return value if type(value) is type(default) else default

    def put(self, name: str, value: Any) -> None:
        self.update({name: value})

    def update(self, values: Mapping[str, Any]) -> None:
        """Save several with one writing of the file."""
        with contextlib.suppress(OSError):
            kept = self._read()
            if kept is None:
                self.path.rename(first_free(lambda n: self.path.with_suffix(f".old-{n}.json")))
            self.path.parent.mkdir(exist_ok=True)
            data = {"format": _FORMAT, "kept": {**(kept or {}), **values}}
            write_whole(self.path, json.dumps(data, indent=1).encode())
