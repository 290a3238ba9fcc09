"""Where things are on the site. These addresses are cited, so they follow from ids alone."""

from cotejo.report.document import File, Link

CASES = "cases"
FINDINGS = "findings"
PRICES = "compare/prices"
COMPANIES = "compare/companies"
VERIFIABILITY = "compare/verifiability"
REQUESTS = "requests"
DOWNLOADS = "downloads"
METHOD = "method"
GLOSSARY = "glossary"


def case_path(case_id: str, *parts: str) -> str:
    return "/".join((CASES, case_id, *parts))


def check_link(case_id: str, check_id: str) -> Link:
    """A check's permanent link.

    >>> check_link("x", "prices.energy.08")
    Link(page='cases/x/checks/prices', anchor='prices.energy.08')
    """
    return Link(case_path(case_id, "checks", check_id.partition(".")[0]), check_id)


def finding_link(case_id: str, finding_id: str) -> Link:
    return Link(case_path(case_id, "findings"), f"finding-{finding_id}")


def method_link(family: str) -> Link:
    return Link(METHOD, f"family-{family}")


def missing_link(case_id: str) -> Link:
    return Link(case_path(case_id, "record"), "missing")


def annex_file(case_id: str) -> File:
    return File(f"annexes/{case_id}-{{language}}.pdf")
