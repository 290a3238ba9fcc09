"""Reads a case's settings, from `case.yaml` or from a workbook's `case` sheet."""

from collections.abc import Iterator
from functools import cache
from typing import Any, Literal, TypeAlias, get_args, get_origin

import yaml
from pydantic import BaseModel, ValidationError
from pydantic.fields import FieldInfo

from cotejo.cases import limits
from cotejo.cases.columns import without_none
from cotejo.cases.header import FORMAT, Header
from cotejo.cases.periods import months_between
from cotejo.cases.reading import spelling, times
from cotejo.cases.reading.sheet import Sheet
from cotejo.cases.reading.text_files import decode
from cotejo.errors import CellError, InputError, Problem
from cotejo.messages import LANGUAGES, Text

Entry: TypeAlias = tuple[str, Any, int]
"""A dotted name, its value, and its row."""

LIST_SEPARATOR = ";"
_EMPTY = ("", "~", "null")


@cache
def known_settings(model: type[BaseModel] = Header) -> dict[str, FieldInfo]:
    """Every setting by its dotted name, such as `rules.capacity_step`."""
    found: dict[str, FieldInfo] = {}
    for name, info in model.model_fields.items():
        kind = without_none(info.annotation)
        if kind is Text:
            found |= {f"{name}.{language}": info for language in LANGUAGES}
        elif isinstance(kind, type) and issubclass(kind, BaseModel):
            found |= {f"{name}.{inner}": i for inner, i in known_settings(kind).items()}
        else:
            found[name] = info
    return found


def choices_of(info: FieldInfo) -> tuple[str, ...]:
    kind = without_none(info.annotation)
    return get_args(kind) if get_origin(kind) is Literal else ()


def yaml_entries(data: bytes, place: str) -> list[Entry]:
    if len(data) > limits.YAML_BYTES:
        cause = f"It is larger than {limits.YAML_BYTES // 1000} kB."
        raise InputError(Problem(place, cause, "Keep only the settings in it."))
    text = decode(data, place)
    try:
        _refuse_deep_or_repeated(text, place)
        root = yaml.compose(text, yaml.BaseLoader)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = f"This is not valid YAML: {getattr(error, 'problem', 'a forbidden character')}."
        remedy = 'Write `name: value`, indent with spaces, and quote punctuation: `decimal: ","`.'
        raise InputError(Problem(place, cause, remedy, mark.line + 1 if mark else None)) from None
    if not isinstance(root, yaml.MappingNode):
        raise InputError(Problem(place, "It holds no settings.", "Write one `name: value` a line."))
    return list(_flatten(root, "", 0))


def _refuse_deep_or_repeated(text: str, place: str) -> None:
    depth = aliases = 0
    for event in yaml.parse(text, yaml.BaseLoader):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        aliases += isinstance(event, yaml.AliasEvent)
        if depth > limits.YAML_DEPTH or aliases > limits.YAML_ALIASES:
            cause = (
                f"It nests deeper than {limits.YAML_DEPTH} levels "
                f"or has over {limits.YAML_ALIASES} aliases."
            )
            row = event.start_mark.line + 1 if event.start_mark else None
            raise InputError(Problem(place, cause, "Write the settings out plainly.", row))


def _flatten(node: yaml.MappingNode, prefix: str, depth: int) -> Iterator[Entry]:
    for key, value in node.value:
        name = prefix + (key.value if isinstance(key, yaml.ScalarNode) else "?")
        row = key.start_mark.line + 1
        if isinstance(value, yaml.MappingNode) and depth < 2:
            yield from _flatten(value, f"{name}.", depth + 1)
        elif isinstance(value, yaml.SequenceNode):
            yield name, [_scalar(item) for item in value.value], row
        else:
            yield name, _scalar(value), row


def _scalar(node: yaml.Node) -> str | None:
    return node.value.strip() if isinstance(node, yaml.ScalarNode) else None


def sheet_entries(sheet: Sheet) -> list[Entry]:
    """The first two columns, below any title and the header."""
    known = {spelling.fold(name) for name in known_settings()}
    firsts = [spelling.fold(cells[0]) for _, cells in sheet.rows]
    start = next((n for n, name in enumerate(firsts) if name in known), len(firsts))
    return [(cells[0], cells[1], row) for row, cells in sheet.rows[start:] if len(cells) > 1]


def read_header(entries: list[Entry], place: str) -> Header:
    """The validated settings. Every fault is reported at once, but for a newer format."""
    _refuse_other_formats(entries, place)
    names = {spelling.fold(name): name for name in known_settings()}
    names |= {spelling.fold(n[:-3]): n for n in known_settings() if n.endswith(".en")}
    values: dict[str, Any] = {}
    rows: dict[str, int] = {}
    problems = []
    for typed, value, row in entries:
        name = names.get(spelling.fold(typed), "")
        if value in _EMPTY:
            continue
        try:
            if not name:
                remedy = spelling.suggestion(typed, known_settings())
                raise CellError(f"{spelling.quoted(typed)} is not a setting.", remedy)
            if rows.setdefault(name, row) != row:
                raise CellError(f"{name} is already set in row {rows[name]}.", "Keep one.")
            values[name] = _read_value(name, value)
        except CellError as error:
            problems.append(error.at(place, row))
    try:
        header = Header.model_validate(nested(values))
        problems += _period_faults(header, place, rows["end"])
    except ValidationError as error:
        problems += _explain(error, place, rows, refused=rows.keys() - values.keys())
    if problems:
        raise InputError(*problems)
    return header


def nested(values: dict[str, Any]) -> dict[str, Any]:
    """Dotted names as dicts within dicts."""
    root: dict[str, Any] = {}
    for name, value in values.items():
        *parents, last = name.split(".")
        level = root
        for parent in parents:
            level = level.setdefault(parent, {})
        level[last] = value
    return root


def _refuse_other_formats(entries: list[Entry], place: str) -> None:
    for name, value, row in entries:
        if spelling.fold(name) == "format" and value not in (str(FORMAT), *_EMPTY):
            newer = isinstance(value, str) and value.isdecimal() and value.lstrip("0") != ""
            cause = f"This case is in format {str(value)[:20]}, and Cotejo reads format {FORMAT}."
            remedy = "Install a newer Cotejo." if newer else f"Write `format: {FORMAT}`."
            raise InputError(Problem(place, cause, remedy, row))


def _read_value(name: str, value: Any) -> Any:
    info = known_settings()[name]
    kind = without_none(info.annotation)
    if get_origin(kind) is tuple and isinstance(value, str):
        return [item.strip() for item in value.split(LIST_SEPARATOR) if item.strip()]
    if not isinstance(value, str):
        return value
    if name in ("start", "end"):
        return times.read_month(value)
    if name == "document.date":
        return times.read_day(value)
    if kind is bool:
        return spelling.read_yes_or_no(value)
    return spelling.read_choice(value, choices_of(info)) if choices_of(info) else str(value)


def _explain(
    error: ValidationError, place: str, rows: dict[str, int], refused: set[str]
) -> Iterator[Problem]:
    for fault in error.errors():
        name = ".".join(part for part in fault["loc"] if isinstance(part, str))
        about = getattr(known_settings().get(name), "description", None) or ""
        if fault["type"] == "string_pattern_mismatch":
            cause = f"{name} cannot be {spelling.quoted(fault['input'])}."
            yield Problem(place, cause, "Use unaccented letters, digits, - and _.", rows.get(name))
        elif fault["type"] != "missing":
            yield Problem(place, f"{name}: {fault['msg']}.", f"Correct it. {about}", rows.get(name))
        elif name not in refused:
            yield Problem(place, f"{name} is not set.", f"Add it. {about}")


def _period_faults(header: Header, place: str, row: int) -> Iterator[Problem]:
    months = len(months_between(header.start, header.end))
    if not months:
        cause = f"end ({header.end}) is before start ({header.start})."
        yield Problem(place, cause, "Swap them or correct one.", row)
    if months > 12 * limits.YEARS:
        cause = f"The supply lasts {months} months, over the limit of {limits.YEARS} years."
        yield Problem(place, cause, "Correct start or end.", row)
