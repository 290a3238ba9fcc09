"""Holds each correction to the rule that it needs evidence besides the check it makes pass."""

from collections.abc import Iterator

from cotejo.audit.gate.divergence import Divergence
from cotejo.audit.run import Audit
from cotejo.figures import Figure, Origin


def verify_evidence(audit: Audit) -> Iterator[Divergence]:
    for figure in audit.case.figures():
        if figure.origin is Origin.CORRECTED and (fault := _fault(audit, figure)):
            cited = (figure.citation,) if figure.citation else ()
            yield Divergence(audit.case.id, figure.ref, "evidence", fault, sources=cited)


def _fault(audit: Audit, figure: Figure) -> str | None:
    printings = identities = 0
    for name in figure.support:
        other = audit.case.figure(name) if "/" in name else None
        checks = [check for check in audit.checks if check.id == name]
        if other and other is not figure and other.range.overlaps(figure.range):
            printings += other.origin is Origin.PRINTED
            identities += other.origin is Origin.CORRECTED  # damaged too, so it needs a second
        elif checks and checks[0].agrees and figure in checks[0].figures:
            identities += checks[0].sense == "equal"
        else:
            return f"its correction cites {name}, which does not bear out {figure.digits}."
    if not printings and identities < 2:
        return "its correction needs an undamaged second printing, or two separate identities."
    return None
