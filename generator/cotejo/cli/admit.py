"""`cotejo admit`."""

import json
from collections import Counter
from typing import Any

from cotejo.cases.tables.admission import AdmissionRule
from cotejo.cases.tables.tender import Offer
from cotejo.cli.arguments import CaseArgument, DataOption, JsonOption, open_case
from cotejo.errors import InputError, Problem
from cotejo.market.admission import Ruling, admit
from cotejo.market.admission.finding import Finding
from cotejo.messages import msg, say

JSON_FORMAT = 1


def command(case: CaseArgument, data: DataOption = None, as_json: JsonOption = False) -> None:
    """Hold each technical offer against the rules of admission. A rejection cites its clause."""
    loaded = open_case(case, data)
    remedy = "Fill in that table; `cotejo example` writes a tender that has it."
    absent = [
        Problem(loaded.file_of(table), f"{loaded.name} has no {what}.", remedy)
        for table, what in ((Offer.table, "offers"), (AdmissionRule.table, "rules of admission"))
        if not loaded.typed.get(table)
    ]
    if absent:
        raise InputError(*absent)
    rulings = admit(loaded)
    if as_json:
        offers = [_record(ruling) for ruling in rulings]
        head = {"format": JSON_FORMAT, "case": loaded.id, "synthetic": loaded.header.synthetic}
        print(json.dumps(head | {"offers": offers}, indent=1))
        return
    if loaded.header.synthetic:
        print(say(msg("admission.synthetic"), "en"))
    width = max(len(ruling.offer.id) for ruling in rulings)
    for ruling in rulings:
        print(f"{ruling.offer.id:<{width}}  {say(msg(f'admission.status.{ruling.status}'), 'en')}")
        for finding in ruling.breaches + ruling.untested:
            print(f"    {say(finding.cited, 'en')}")
    counts = Counter(ruling.status for ruling in rulings).most_common()
    print("\n" + ", ".join(f"{count} {status.replace('_', ' ')}" for status, count in counts) + ".")


def _record(ruling: Ruling) -> dict[str, Any]:
    return {
        "id": ruling.offer.id,
        "status": ruling.status,
        "breaches": [_finding(finding) for finding in ruling.breaches],
        "untested": [_finding(finding) for finding in ruling.untested],
    }


def _finding(finding: Finding) -> dict[str, Any]:
    rule = finding.rule
    message = say(finding.cited, "en")
    return {"rule": rule.rule, "section": rule.section, "line": rule.line, "message": message}
