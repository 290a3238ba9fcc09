"""Words in two languages: catalogue messages, a case's own text, and how both are said.

The catalogue is `site_templates/translations/*.yaml`. Each entry has `en` and `es`, written with
`str.format` fields. Either may instead hold `one` and `other`, chosen by the field `count`.
A field takes other words, a list of words, a date or a number; `{when:month}` spells out
`2025-09`, and `{when:mon}` abbreviates it.
"""

import datetime
import string
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Literal, TypeAlias

import yaml
from babel.dates import format_date
from babel.lists import format_list

from cotejo import bundle

Language: TypeAlias = Literal["en", "es"]
LANGUAGES: tuple[Language, ...] = ("en", "es")
_LOCALES = {"en": "en_GB", "es": "es_GT"}


@dataclass(frozen=True)
class Text:
    """Words that a case supplies. Where one language is empty, the other stands in."""

    en: str = ""
    es: str = ""

    def __bool__(self) -> bool:
        return bool(self.en or self.es)


@dataclass(frozen=True)
class Message:
    """A catalogue entry and the values of its fields."""

    key: str
    fields: Mapping[str, object] = field(default_factory=dict)


Words: TypeAlias = Message | Text | str
"""A plain `str` is the same in both languages: a name, an id, a printed figure."""


def msg(key: str, /, **fields: object) -> Message:
    """The catalogue's entry `key`, to be said later in either language."""
    return Message(key, fields)


def say(words: Words, language: Language) -> str:
    """`words` as plain text. Whoever writes it into markup escapes it.

    >>> say(Text(en="offer", es="oferta"), "es")
    'oferta'
    """
    if isinstance(words, str):
        return words
    if isinstance(words, Text):
        return getattr(words, language) or words.en or words.es
    template = catalogue()[words.key][language]
    if isinstance(template, dict):
        template = template["one" if words.fields["count"] == 1 else "other"]
    return _Fields(language).vformat(template.strip(), (), words.fields)


@cache
def catalogue() -> dict[str, dict[str, Any]]:
    """Every message, by key and then by language."""
    entries: dict[str, dict[str, Any]] = {}
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    for path in sorted((bundle.TEMPLATES / "translations").glob("*.yaml")):
        entries |= yaml.load(path.read_text(encoding="utf-8"), loader) or {}
    return entries


class _Fields(string.Formatter):
    # Guatemala writes 1,234.56 as English does, so numbers need no locale.
    def __init__(self, language: Language) -> None:
        self.language = language

    def format_field(self, value: Any, format_spec: str) -> str:
        locale = _LOCALES[self.language]
        if isinstance(value, Message | Text):
            return say(value, self.language)
        if isinstance(value, list | tuple):
            items = [self.format_field(item, format_spec) for item in value]
            return format_list(items, locale=locale)
        if format_spec in ("month", "mon"):
            first_day = datetime.date.fromisoformat(f"{value}-01")
            long = "MMMM 'de' y" if self.language == "es" else "MMMM y"
            return format_date(first_day, long if format_spec == "month" else "MMM y", locale)
        if isinstance(value, datetime.date):
            return format_date(value, "long", locale)
        return format(value, format_spec)
