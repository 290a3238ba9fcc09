"""The families of checks: one module, one test file and one method section under each name.

Each module has `run(case)`, which yields its `Check`s, and any results that the report should show
beside them, of the kinds in `audit.result`. It yields nothing for a case that lacks its tables.
"""
