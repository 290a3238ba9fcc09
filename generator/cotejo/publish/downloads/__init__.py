"""The files for people who want to redo the work: open data, workbooks, models and checksums."""

from cotejo.publish.downloads.files import (
    listing,
    write_case_downloads,
    write_checksums,
    write_open_data,
)

__all__ = ["listing", "write_case_downloads", "write_checksums", "write_open_data"]
