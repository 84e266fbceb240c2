"""A form that describes a hall, with buttons to calculate, save, open and report."""

import hashlib
import html
from collections.abc import Callable, Iterator
from dataclasses import fields
from pathlib import Path
from typing import Any

from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.saved_answers import SavedAnswers
from bracing_lib.models import Hall, check_hall, load_hall, save_hall
from bracing_lib.models._hall import file as hall_file
from bracing_lib.models._hall.file_parts import PARTS
from bracing_lib.models._hall.typed import as_typed
from bracing_lib.views._canvas.style import FAIL, PASS
from bracing_lib.views._canvas.text import box
from bracing_lib.views._frontends.widgets import LiveOutput, widgets
from bracing_lib.views._report.document import write_report
from bracing_lib.views._report.tables import checks_table, hall_table, method_comparison
from bracing_lib.views._studio.reading import read_file_form

_IF_EMPTY = {
    "site": "To use a site, empty roof load, uplift and wind under Loads. Otherwise leave all of this empty.",
    "joint": "Leave all of this empty to get the smallest standard joint that passes.",
}


class HallForm(LiveOutput):
    """Starts from `file` if that exists, and otherwise from `start`, or from `Hall()`.

    It reads what is typed as the design studio does. That is kept in the folder my-answers,
    so making the form again does not lose it.
    """

    words, wake = "Form for a hall", "To change this hall in a form, choose Run ▸ Run All Cells."

    def __init__(self, file: str | Path = "my-hall.toml", start: Hall | None = None) -> None:
        look = {"style": {"description_width": "9.5em"}}
        self._first_file = Path(file)
        self._file = widgets.Text(str(file), description="file", **look)
        self._fields = {key: widgets.Text(description=key, **look) for key in ("name", "author")}
        pages = []
        for keys in hall_file.LAYOUT.values():
            rows = []
            for key, (_, about) in keys.items():
                is_flag = hall_file.KINDS[key] is bool
                kind = widgets.Checkbox if is_flag else widgets.Text
                field = self._fields.setdefault(key, kind(description=key.replace("_", " "), **look))
                rows.append(widgets.HBox([field, widgets.Label("" if is_flag else about)]))
            pages.append(widgets.VBox(rows))
        for part, keys in PARTS.items():
            rows = [widgets.Label(_IF_EMPTY.get(part, _IF_EMPTY["joint"]))]
            for key, (unit, about) in keys.items():
                field = widgets.Text(description=key.replace("_", " "), placeholder=unit, **look)
                self._fields[f"{part}.{key}"] = field
                rows.append(widgets.HBox([field, widgets.Label(about)]))
            pages.append(widgets.VBox(rows))
        actions = {
            "Calculate": self._calculate,
            "Save": self._save,
            "Open": self._open,
            "Write report": self._report,
        }
        self._buttons = {label: widgets.Button(description=label) for label in actions}
        for label, action in actions.items():
            self._buttons[label].on_click(lambda _, action=action: self._run(action))
        self._output = widgets.HTML()
        tabs = widgets.Tab(pages)
        for i, table in enumerate([*hall_file.LAYOUT, *PARTS]):
            tabs.set_title(i, table.replace("_", " ").capitalize())
        self._widget = widgets.VBox(
            [
                widgets.HBox(
                    [self._fields["name"], self._fields["author"], self._file],
                    layout={"flex_flow": "row wrap"},
                ),
                tabs,
                widgets.HBox(list(self._buttons.values())),
                self._output,
            ]
        )
        self._fill(load_hall(file) if Path(file).exists() else start or Hall())
        self._resume(Path(file))

    def _resume(self, file: Path) -> None:
        """Bring back what was typed over this same starting point, and keep each change from now on."""
        kept = SavedAnswers(file.name, file.parent)
        name = _fingerprint(self.hall)
        for key, value in kept.get(name, {}).items():
            if key in self._fields and type(value) is type(self._fields[key].value):
                self._fields[key].value = value

        def keep(_: Any) -> None:
            kept.put(name, {key: field.value for key, field in self._fields.items()})

        for field in self._fields.values():
            field.observe(keep, "value")
        self._forget = lambda: kept.put(name, {})

    @property
    def hall(self) -> Hall:
        """The hall that the form describes now."""
        return read_file_form({key: field.value for key, field in self._fields.items()}, self._folder)

    @property
    def _folder(self) -> Path:
        return Path(self._file.value).parent

    def _fill(self, hall: Hall) -> None:
        for key, value in as_typed(hall, self._folder).items():
            self._fields[key].value = value

    def _run(self, action: Callable[[], str]) -> None:
        self._output.value = "Working…"
        try:
            self._output.value = action()
        except (InputError, OSError) as error:
            self._output.value = _said(str(error), FAIL)
        except Exception as error:  # a widget would hide it
            self._output.value = _said(f"Something went wrong: {error!r}", FAIL)
            raise

    def _calculate(self) -> str:
        hall = self.hall
        self.save_still()
        return checks_table(hall, check_hall(hall, self._counting)).markup + method_comparison(hall).markup

    def _counting(self, analyses: list[Any]) -> Iterator[Any]:
        for number, analysis in enumerate(analyses, 1):
            self._output.value = f"Working: analysis {number} of {len(analyses)}…"
            yield analysis

    def _save(self) -> str:
        kept = save_hall(self.hall, self._file.value)
        if Path(self._file.value) == self._first_file:
            self._forget()
        return _said(
            f"Saved {self._file.value}." + (f" The earlier file is now {kept.name}." if kept else "")
        )

    def _open(self) -> str:
        self._fill(load_hall(self._file.value))
        return _said(f"Opened {self._file.value}.")

    def _report(self) -> str:
        check_hall(self.hall, self._counting)  # the report then finds the hall solved
        written = write_report(self.hall, beside=self._file.value)
        return _said(f"Wrote {written}. Find it in the file list, and download it to print it.")

    @property
    def widget(self) -> Any:
        return self._widget

    def still(self) -> str:
        try:
            return hall_table(self.hall)
        except InputError as error:
            return _said(str(error), FAIL)

    _ipython_display_ = LiveOutput.display

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        return self.bundle()


def _said(text: str, colour: str = PASS) -> str:
    return box(html.escape(text), colour).markup


def _fingerprint(hall: Hall) -> str:
    """The name under which typing is kept. A key that is newer than that format counts only once it is set."""
    values = {field.name: getattr(hall, field.name) for field in fields(hall)}
    counted = [
        f"{key}={value!r}"
        for key, value in values.items()
        if value is not None or key not in (*hall_file.ADDED_SINCE_FORMAT_2, *PARTS, "combination")
    ]
    return hashlib.sha256(f"Hall({', '.join(counted)})".encode()).hexdigest()[:16]
