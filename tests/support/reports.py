"""A tender small enough to work by hand, and ways to read a document as its reader would."""

import dataclasses

from cotejo.audit.run import audit
from cotejo.cases.load import load_case
from cotejo.messages import Message, Text, say
from cotejo.report.case_report import report_case
from cotejo.report.document import Cell, walk
from support.cases import write_case

# 15 MW are wanted in every hour of May and June. At 730 hours a month, US$7.30 a kW is US$10 a
# MWh, so the all-in prices are 60, 90 and 130, and the cap is 120. The cheapest award is a 10, b 5.
TENDER = {
    "offers": """
        id,name,company,contract,fuel,min_mw,max_mw
        a,Río,"Hidro Azul, S.A.",OC,renewable,1,10
        b,Caña,Ingenio Verde,OC,renewable,1,8
        c,Loma,Eólica Gris,OC,renewable,1,6
    """,
    "bids": """
        offer,energy_price,capacity_price
        a,50,7.30
        b,70,14.60
        c,120,7.30
    """,
    "demand": "hour,all\n" + "".join(f"{hour},15\n" for hour in range(24)),
    "limits": "id,applies_to,sense,all\nfirm,OC cap,equal,15\n",
    "virtual_offers": "id,kind,capacity_price,energy_price\ncap,coupled,7.30,110\n",
}
AWARD = "offer,energy_price,capacity_price,mean_mw\na,50.00,7.30,10.00\nb,70.00,14.60,5.00\n"


def audit_of(tmp_path, header=None, **tables):
    tidy = {name: text.rstrip(" ") for name, text in tables.items()}
    return audit(load_case(write_case(tmp_path, header, **tidy)))


def report_of(tmp_path, header=None, **tables):
    return report_case(audit_of(tmp_path, header, **tables))


def page(pages, path):
    return next(each for each in pages if each.path == path)


def block(blocks, id):
    return next(each for each in walk(blocks) if getattr(each, "id", None) == id)


def ids(blocks):
    return [each.id for each in walk(blocks) if hasattr(each, "id")]


def rows(table, language="en"):
    """A table's rows as text, without what stands beside a cell's own words."""
    return [
        [say(cell.words if isinstance(cell, Cell) else cell, language) for cell in row]
        for row in table.rows
    ]


def series(chart):
    return {say(each.name, "en"): each for each in chart.series}


def contents(value, kind):
    """Every instance of `kind` anywhere in a piece of a document."""
    if isinstance(value, kind):
        yield value
    elif isinstance(value, tuple | list):
        for item in value:
            yield from contents(item, kind)
    elif dataclasses.is_dataclass(value) and not isinstance(value, Message | Text):
        for field in dataclasses.fields(value):
            yield from contents(getattr(value, field.name), kind)


def text(value, language="en"):
    return "\n".join(say(words, language) for words in contents(value, Message | Text | str))
