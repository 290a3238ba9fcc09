"""The message catalogue against itself, and against the code and templates that use it."""

import ast
import re
import string
from collections import Counter
from functools import cache
from pathlib import Path

import yaml

import cotejo
from cotejo import bundle
from cotejo.audit.run import family_names
from cotejo.messages import LANGUAGES, catalogue
from cotejo.report.glossary import terms

IN_TEMPLATE = re.compile(r"""\b(?:t|msg)\(\s*["']([\w.]+)["']\s*(~?)""")


def forms(entry):
    return list(entry.values()) if isinstance(entry, dict) else [entry]


def fields(entry):
    parsed = (part for text in forms(entry) for part in string.Formatter().parse(text))
    return {name for _, name, _, _ in parsed if name}


@cache
def code():
    files = sorted(Path(cotejo.__file__).parent.rglob("*.py"))
    return [node for file in files for node in ast.walk(ast.parse(file.read_text("utf-8")))]


def calls():
    """Each `msg("key", ...)` in the code whose key is written out."""
    for node in code():
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "msg":
            key = node.args[0]
            if isinstance(key, ast.Constant):
                yield key.value, node.keywords


def in_templates():
    files = [*bundle.TEMPLATES.rglob("*.jinja"), *bundle.TEMPLATES.rglob("*.html")]
    return [found for file in files for found in IN_TEMPLATE.findall(file.read_text("utf-8"))]


def built_keys():
    """A pattern for each key that the code or a template puts together from parts."""
    for node in code():
        if isinstance(node, ast.JoinedStr):
            parts = [part.value if isinstance(part, ast.Constant) else "*" for part in node.values]
            if re.fullmatch(r"[a-z_]+\.[\w.*]+|\*\.\w[\w.*]+", "".join(parts)):
                yield re.escape("".join(parts)).replace(r"\*", ".+")
    yield from (f"{re.escape(start)}.+" for start, continued in in_templates() if continued)


def test_every_message_is_in_both_languages():
    incomplete = [
        key
        for key, entry in catalogue().items()
        if set(entry) != set(LANGUAGES)
        or not all(isinstance(text, str) and text for e in entry.values() for text in forms(e))
        or any(isinstance(e, dict) and set(e) != {"one", "other"} for e in entry.values())
    ]
    assert incomplete == []


def test_both_languages_of_a_message_take_the_same_fields():
    assert [key for key, e in catalogue().items() if fields(e["en"]) != fields(e["es"])] == []


def test_no_sentence_is_left_in_english_in_the_spanish_catalogue():
    def is_a_sentence(text):
        return len(re.findall(r"[a-z]{3,}", re.sub(r"\{.*?\}", "", str(text)))) > 3

    copied = [k for k, e in catalogue().items() if e["en"] == e["es"] and is_a_sentence(e["en"])]
    # A request for information is made in Spanish, whichever language the reader has chosen.
    assert copied == ["report.requests.letter"]


def test_no_key_is_defined_twice():
    files = (bundle.TEMPLATES / "translations").glob("*.yaml")
    trees = [yaml.compose(file.read_text("utf-8")) for file in files]
    keys = Counter(key.value for tree in trees for key, _ in tree.value)
    assert [key for key, times in keys.items() if times > 1] == []


def test_every_key_that_is_asked_for_exists():
    asked = {key for key, _ in calls()} | {key for key, built in in_templates() if not built}
    asked |= {f"family.{name}" for name in family_names()}
    assert sorted(asked - set(catalogue())) == []


def test_every_call_gives_the_fields_that_its_message_takes():
    lacking = [
        key
        for key, keywords in calls()
        if key in catalogue()
        and all(keyword.arg for keyword in keywords)
        and fields(catalogue()[key]["en"]) - {keyword.arg for keyword in keywords}
    ]
    assert lacking == []


def test_every_message_is_used():
    written = {node.value for node in code() if isinstance(node, ast.Constant)}
    written |= {key for key, _ in in_templates()}
    written |= {words.key for term in terms() for words in (term.name, term.meaning)}
    built = re.compile("|".join(built_keys()))
    assert [key for key in catalogue() if key not in written and not built.fullmatch(key)] == []
