"""Answers, checks and figures as CSV and JSON, in a Frictionless data package."""

import hashlib
import json
import math
from collections.abc import Sequence
from typing import Any, TypeAlias, get_args

from cotejo.audit.cheapest.answer import Answer, Cheapest
from cotejo.audit.check import Kind, Verdict
from cotejo.audit.plain import cheapest_record, check_record
from cotejo.audit.run import Audit
from cotejo.figures import Citation, Figure, Origin
from cotejo.messages import say
from cotejo.publish.csv_text import csv_text
from cotejo.report.draft import draft_banner

Record: TypeAlias = dict[str, Any]


def _field(name: str, kind: str, description: str, choices: Sequence[str] = ()) -> Record:
    constraints = {"constraints": {"enum": list(choices)}} if choices else {}
    return {"name": name, "type": kind, "description": description} | constraints


_CASE = _field("case", "string", "The id of the case.")
_DRAFT = _field(
    "draft", "boolean", "True if the case's results were not accepted: do not cite them."
)
_UNIT = _field("unit", "string", "The unit of the numbers in this row.")
_CHEAPEST: Record = {
    "primaryKey": ["case"],
    "fields": [
        _CASE,
        _field("answer", "string", "Whether the award was the cheapest.", get_args(Answer)),
        _field("low", "number", "The floor of the overcost, in US$."),
        _field("high", "number", "Its ceiling, if any. It is no evidence of any overcost."),
        _field("share_high", "number", "The ceiling as a fraction of the award's cost."),
        _field("saved_low", "number", "The least saved against buying everything at the caps."),
        _field("saved_high", "number", "The most saved against buying everything at the caps."),
        _field("premises", "string", "What the ceiling rests on, as id=the ceiling without it."),
        _field("open", "string", "The ids of the unpublished data that leave it with no ceiling."),
        _field("only_winners", "boolean", "True if the case lists no losing offer."),
        _field("conflict", "boolean", "True if the record contradicts itself."),
        _DRAFT,
    ],
}
_CHECKS: Record = {
    "primaryKey": ["case", "id"],
    "fields": [
        _CASE,
        _field("id", "string", "The check's stable id."),
        _field("family", "string", "The family of checks that it belongs to."),
        _field("verdict", "string", "Derived from origins and arithmetic.", list(Verdict)),
        _field("official", "number", "The official figure, with its printed decimals."),
        _field("sense", "string", "Whether the official figure must equal or keep within ours."),
        _field("low", "number", "The least value that the inputs allow."),
        _field("high", "number", "The greatest value that the inputs allow."),
        _UNIT,
        _field("origin", "string", "The weakest origin among the inputs.", list(Origin)),
        _field("cause", "string", "A discrepancy's probable cause."),
        _field("message", "string", "What is tested, and how, in English."),
        _field("title_es", "string", "What is tested, in Spanish."),
        _field("sources", "string", "The lines of the official texts, each as document:line."),
        _field("implied", "string", "The range of each unpublished input, as name=low..high."),
        _field("missing", "string", "The ids of the unpublished data that would settle it."),
        _field("shared_evidence", "string", "A case's checks with one name here count as one."),
        _field("kind", "string", "What the check bears on.", list(Kind)),
        _field("scan_defect", "boolean", "True if the discrepancy is a defect of our copy."),
        _field("waits_on", "string", "The cells that an unverifiable check lacks, by ref."),
        _DRAFT,
    ],
}
_FIGURES: Record = {
    "primaryKey": ["case", "ref"],
    "fields": [
        _CASE,
        _field("ref", "string", "The figure's place in the case, as table/row/column."),
        _field("value", "number", "The figure, with its printed decimals."),
        _field("exact", "boolean", "False if it stands for every number that rounds to it."),
        _UNIT,
        _field("origin", "string", "Only printed and corrected ones are official.", list(Origin)),
        _field("document", "string", "The official text."),
        _field("section", "string", "Its section or table."),
        _field("line", "integer", "The line of the scanned text."),
        _field("as_printed", "string", "What the text shows, where that is not the digits."),
        _field("reason", "string", "Why it was corrected, inferred or assumed, in English."),
        _field("reason_es", "string", "The same in Spanish."),
        _DRAFT,
    ],
}


def package(audits: Sequence[Audit]) -> dict[str, bytes]:
    """The package's files by name."""
    checks = [
        check_record(audit, check) | {"title_es": say(check.title, "es")}
        for audit in audits
        for check in audit.checks
    ]
    figures = [{"case": a.case.id} | figure_record(f) for a in audits for f in a.case.figures()]
    answers = [r | _saved(audit) for audit in audits if (r := cheapest_record(audit))]
    drafts = [audit.case.id for audit in audits if audit.draft]
    for record in (*checks, *figures, *answers):
        record["draft"] = record["case"] in drafts
    files, resources = {}, []
    for name, title, schema, records, rows in (
        ("checks", "Every check and its verdict", _CHECKS, checks, map(_flat, checks)),
        ("figures", "Every figure and its citation", _FIGURES, figures, figures),
        ("cheapest", "Was each award the cheapest?", _CHEAPEST, answers, map(_brief, answers)),
    ):
        columns = [field["name"] for field in schema["fields"]]
        table = [columns, *([_cell(row[column]) for column in columns] for row in rows)]
        files[f"{name}.csv"] = as_csv = csv_text(table).encode()
        files[f"{name}.json"] = as_json = _json_lines(name, records).encode()
        resources += [
            _resource(name, f"{name}.csv", "text/csv", as_csv)
            | {"title": title, "profile": "tabular-data-resource", "schema": schema},
            # Without `type`, Frictionless takes a file with the key "checks" for its own checklist.
            _resource(f"{name}-json", f"{name}.json", "application/json", as_json)
            | {"title": title, "type": "json"},
        ]
    documents = [audit.case.header.document for audit in audits]
    descriptor = {
        "name": "cotejo",
        "title": "Checks of Guatemala's published power tenders",
        "description": "An independent verification, made from scanned official texts. "
        "A discrepancy is a statement about numbers, and implies no wrongdoing.",
        "resources": resources,
    }
    if drafts:
        descriptor["title"] = f"{descriptor['title']} · {draft_banner()}: {', '.join(drafts)}"
    if titles := dict.fromkeys(d.reference or d.id for d in documents if d):
        descriptor["sources"] = [{"title": title} for title in titles]
    text = json.dumps(descriptor, ensure_ascii=False, indent=2)
    return files | {"datapackage.json": f"{text}\n".encode()}


def figure_record(figure: Figure) -> Record:
    citation = figure.citation or Citation("")
    return {
        "ref": figure.ref,
        "value": figure.digits,
        "exact": figure.exact,
        "unit": figure.unit,
        "origin": figure.origin.value,
        "document": citation.document,
        "section": citation.section,
        "line": citation.line,
        "as_printed": figure.as_printed,
        "reason": say(figure.reason or "", "en"),
        "reason_es": say(figure.reason or "", "es"),
    }


def _saved(audit: Audit) -> Record:
    """In whole US$, rounded outward."""
    (found,) = audit.results(Cheapest)
    if found.saved is None:
        return {"saved_low": None, "saved_high": None}
    return {"saved_low": math.floor(found.saved[0]), "saved_high": math.ceil(found.saved[1])}


def _brief(answer: Record) -> Record:
    """An answer as one row of text."""
    return answer | {
        "premises": " ".join(f"{p['id']}={_cell(p['high_without'])}" for p in answer["premises"]),
        "open": " ".join(answer["open"]),
        "conflict": answer["conflict"] is not None,
    }


def _flat(check: Record) -> Record:
    """A check's lists as text, with spaces between the items."""
    return check | {
        "sources": " ".join(f"{s['document']}:{s['line']}" for s in check["sources"]),
        "implied": " ".join(
            f"{i['name']}={_cell(i['low'])}..{_cell(i['high'])}" for i in check["implied"]
        ),
        "missing": " ".join(check["missing"]),
        "waits_on": " ".join(check["waits_on"]),
    }


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value)


def _json_lines(name: str, records: list[Record]) -> str:
    """JSON with a record on each line, so that two versions compare well."""
    lines = ",\n".join(json.dumps(r, ensure_ascii=False, allow_nan=False) for r in records)
    return f'{{"format": 1, "{name}": [\n{lines}\n]}}\n'


def _resource(name: str, path: str, media_type: str, content: bytes) -> Record:
    return {
        "name": name,
        "path": path,
        "format": path.rpartition(".")[2],
        "mediatype": media_type,
        "encoding": "utf-8",
        "bytes": len(content),
        "hash": f"sha256:{hashlib.sha256(content).hexdigest()}",
    }
