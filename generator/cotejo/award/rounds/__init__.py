"""An auction by successive rounds. Sections are those of the manual in CNEE-146-2023, annex II."""
