"""The gate's results as JUnit XML, which CI services display."""

import re
from collections.abc import Sequence
from xml.etree import ElementTree

from cotejo.audit.gate.divergence import Divergence
from cotejo.audit.gate.outcome import GateResult


def junit_xml(outcomes: Sequence[GateResult], divergences: Sequence[Divergence]) -> str:
    """A test for each check. Known discrepancies pass; divergences fail."""
    root = ElementTree.Element("testsuites", name="cotejo check")
    records = {outcome.case: outcome.records for outcome in outcomes}
    for case in dict.fromkeys([*records, *(d.case for d in divergences)]):
        failed = {d.id: d for d in divergences if d.case == case}
        verdicts = {record["id"]: record["verdict"] for record in records.get(case, ())}
        names = dict.fromkeys([*verdicts, *failed])
        suite = ElementTree.SubElement(
            root, "testsuite", name=case, tests=str(len(names)), failures=str(len(failed))
        )
        for name in names:
            test = ElementTree.SubElement(suite, "testcase", classname=case, name=name)
            if divergence := failed.get(name):
                failure = ElementTree.SubElement(
                    test, "failure", type=divergence.kind, message=divergence.message
                )
                failure.text = str(divergence)
            if name in verdicts:
                ElementTree.SubElement(test, "system-out").text = verdicts[name]
    ElementTree.indent(root)
    text = ElementTree.tostring(root, encoding="unicode", xml_declaration=True)
    return re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f]", " ", text) + "\n"
