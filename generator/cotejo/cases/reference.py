"""The case format in words, generated from its model, for the manual and for new cases."""

import datetime
import inspect
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, get_args, get_origin

from pydantic.fields import FieldInfo

from cotejo.cases.columns import FieldSpec, Hour, Month, Period, Row, field_specs, without_none
from cotejo.cases.missing import Need, usual
from cotejo.cases.reading.settings import LIST_SEPARATOR, choices_of, known_settings
from cotejo.cases.tables import known_parameters
from cotejo.figures import Figure
from cotejo.messages import LANGUAGES, Text

COLUMN_HEADINGS = ("Column", "In Spanish", "Holds", "Meaning")
PARAMETER_HEADINGS = ("Name", "In Spanish", "Unit", "Meaning")
_KINDS = {
    str: "text",
    Text: "text",
    int: "whole number",
    float: "number",
    bool: "yes or no",
    datetime.date: "date",
    Month: "month",
    Period: "period",
    Hour: "hour",
}


def about_table(model: type[Row]) -> str:
    return " ".join(inspect.cleandoc(model.__doc__ or "").split())


def headings(spec: FieldSpec) -> list[str]:
    """The columns with which a new table starts this field."""
    if spec.type is Text:
        return [f"{spec.name}_{language}" for language in LANGUAGES]
    if spec.wide:
        key = get_args(spec.type)[0]
        return ["all"] if key is Period else list(get_args(key))
    return [spec.name]


def column_rows(model: type[Row]) -> list[tuple[str, ...]]:
    return [
        (
            "one for each key" if spec.wide else ", ".join(headings(spec)),
            spec.column.spanish,
            holds(spec),
            spec.column.about,
        )
        for spec in field_specs(model)
    ]


def holds(spec: FieldSpec) -> str:
    kind: Any = get_args(spec.type)[1] if spec.wide else spec.type
    several = get_origin(kind) is tuple
    kind = get_args(kind)[0] if several else kind
    number = "exact number" if spec.column.exact else "number as printed"
    parts = [
        " / ".join(spec.choices) or (number if kind is Figure else _KINDS[kind]),
        spec.column.unit,
        "several, between spaces" * several,
        "required" * spec.required,
    ]
    return "; ".join(filter(None, parts))


def parameter_rows() -> list[tuple[str, ...]]:
    return [(name, c.spanish, c.unit, c.about) for name, c in known_parameters().items()]


def about_setting(name: str, info: FieldInfo) -> str:
    kind = without_none(info.annotation)
    parts = [info.description or ""]
    if choices := choices_of(info):
        parts.append(f"Either {' or '.join(f'`{choice}`' for choice in choices)}.")
    if get_origin(kind) is tuple:
        options = get_args(get_args(kind)[0])
        among = f" from {', '.join(f'`{option}`' for option in options)}" if options else ""
        parts.append(f"A list{among}; in a workbook, with `{LIST_SEPARATOR}` between items.")
    if info.is_required():
        group = name.rpartition(".")[0]
        parts.append(f"Required with any other `{group}` setting." if group else "Required.")
    elif default := setting_text(info.default):
        parts.append(f"By default, `{default}`.")
    return " ".join(parts)


def setting_text(value: object) -> str:
    """A setting's value as a workbook's cell holds it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list | tuple):
        return f"{LIST_SEPARATOR} ".join(value)
    return str(value) if value else ""


def markdown(models: Iterable[type[Row]]) -> str:
    """The settings, the tables of `models`, the parameters and the kinds of missing data."""
    return "\n\n".join(_paragraphs(models)) + "\n"


def _paragraphs(models: Iterable[type[Row]]) -> Iterator[str]:
    yield "## Settings"
    yield "In `case.yaml`, where a dot is a level of indentation, or in the sheet `case`."
    settings = [(name, about_setting(name, info)) for name, info in known_settings().items()]
    yield _table(("Setting", "Meaning"), settings)
    yield "## Tables"
    for model in models:
        yield f"### {model.table}"
        yield about_table(model)
        yield _table(COLUMN_HEADINGS, column_rows(model))
    yield "## Known parameters"
    yield _table(PARAMETER_HEADINGS, parameter_rows())
    yield "## Known kinds of missing data"
    yield (
        "An `unverifiable` check names some of these. A row in `missing` rewords one, and says "
        "that the record lacks it: Cotejo then does not take its absence to mean there was none."
    )
    needs = [(row.id, row.what.en, row.holder) for row in map(usual, Need)]
    yield _table(("Id", "What to request", "Usual holder"), needs)


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    body = [(row[0] if " " in row[0] else f"`{row[0]}`", *row[1:]) for row in rows]
    lines = [header, ["---"] * len(header), *body]
    return "\n".join(f"| {' | '.join(c.replace('|', '/') for c in line)} |" for line in lines)
