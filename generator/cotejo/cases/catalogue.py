"""Finds the cases of a data folder."""

from pathlib import Path

from cotejo import bundle
from cotejo.cases.reading.files import SETTINGS_FILE, open_files
from cotejo.cases.reading.settings import read_header
from cotejo.cases.reading.spelling import suggestion
from cotejo.errors import InputError, Problem


def find_cases(data: Path | None = None) -> list[Path]:
    """The case folders and workbooks in `data`, by name. `data` may itself be one case."""
    folder = bundle.DATA if data is None else data
    if _is_case(folder):
        return [folder]
    if not folder.is_dir():
        raise InputError(Problem(str(folder), "There is no such folder.", "Check --data."))
    paths = sorted(p for p in folder.iterdir() if not p.name.startswith((".", "~", "_")))
    # A folder of tables that lost its settings must fail to load, not slip out of the gate.
    found = [path for path in paths if _is_case(path) or any(path.glob("*.csv"))]
    if not found:
        remedy = "Give a folder of case folders or workbooks; `cotejo new` starts one."
        raise InputError(Problem(str(folder), "It holds no case.", remedy))
    for path in found:
        if not path.resolve().is_relative_to(folder.resolve()):
            cause = "This is a link out of the data folder."
            raise InputError(Problem(str(path), cause, "Put the case itself there."))
    return found


def case_folder(data: Path | None = None) -> Path | None:
    """The folder whose cases `find_cases` gives. None if `data` is itself one case."""
    folder = bundle.DATA if data is None else data
    return None if _is_case(folder) else folder


def locate(name: str, data: Path | None = None) -> Path:
    """The case that `name` stands for: a path, or an id in `data`."""
    path = Path(name)
    if _is_case(path) or len(path.parts) > 1 or path.suffix.lower() in (".xlsx", ".yaml"):
        return path
    paths = find_cases(data)
    by_name = {found.name.removesuffix(".xlsx"): found for found in paths}
    if name not in by_name:
        by_name |= {_id_of(found): found for found in paths}
    if name in by_name or path.exists():
        return by_name.get(name, path)
    beside = [found.name for found in sorted(Path().glob("*.xlsx")) if found.stem == path.stem]
    raise InputError(Problem(name, "There is no such case.", suggestion(name, beside or by_name)))


def _is_case(path: Path) -> bool:
    return (path / SETTINGS_FILE).exists() or (path.suffix.lower() == ".xlsx" and path.is_file())


def _id_of(path: Path) -> str:
    try:
        files = open_files(path)
        return read_header(files.settings, files.settings_place).id
    except InputError:
        return path.stem
