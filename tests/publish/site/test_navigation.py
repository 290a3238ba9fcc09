from cotejo.messages import say
from cotejo.publish.site.navigation import Navigation
from cotejo.report.document import Page


def page(path, *menu):
    return Page(path, path, (), menu)


HOME, FAMILY = page(""), page("cases/b/checks/prices")
LISTED = [
    page("method", "About", "Method"),
    page("glossary", "About", "Glossary"),
    page("cases", "Cases"),
    *(
        page(f"cases/{id}{tail}", "Cases", "Same name", label)
        for id in "ab"
        for tail, label in (("", "Summary"), ("/checks", "Checks"))
    ),
]
NAVIGATION = Navigation([HOME, FAMILY, *LISTED], ["Cases", "About"])


def shown(entries):
    return [(say(entry.label, "en"), entry.path, entry.current) for entry in entries]


def test_each_section_leads_to_its_first_page_in_the_order_given():
    assert shown(NAVIGATION.sections(LISTED[1])) == [
        ("Cases", "cases", False),
        ("About", "method", True),
    ]


def test_the_home_page_is_in_no_section():
    assert not any(entry.current for entry in NAVIGATION.sections(HOME))
    assert NAVIGATION.neighbours(HOME) == ("", [])


def test_a_page_outside_the_menu_shows_its_own_cases_tabs_though_another_has_its_name():
    group, entries = NAVIGATION.neighbours(FAMILY)
    assert group == "Same name"
    assert shown(entries) == [("Summary", "cases/b", False), ("Checks", "cases/b/checks", True)]
