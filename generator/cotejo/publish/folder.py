"""Puts a finished folder in place of the previous one, and loses nothing that is not Cotejo's."""

import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from cotejo.errors import InputError, Problem

MANIFEST = ".cotejo-files"
"""Lists what Cotejo wrote in a folder. Nothing else there is ever deleted."""


def require_replaceable(folder: Path) -> None:
    """Refuses a place that holds something else, or that cannot be written."""

    def refuse(cause: str, remedy: str) -> InputError:
        return InputError(Problem(str(folder), cause, remedy))

    elsewhere = "Give --out a new or empty folder."
    place = Path(os.path.realpath(folder))
    above = next(parent for parent in (*place.parents, place) if os.path.lexists(parent))
    if os.path.lexists(place) and not place.is_dir():
        raise refuse("This is not a folder.", elsewhere)
    if not above.is_dir() or not os.access(above, os.W_OK):
        raise refuse(f"No folder can be made in {above}.", elsewhere)
    if place.is_dir() and any(place.iterdir()) and not (place / MANIFEST).is_file():
        raise refuse("This folder holds files that Cotejo did not write.", elsewhere)
    if place.is_mount() or Path.cwd().is_relative_to(place):
        raise refuse(
            "A build replaces its folder whole, and this one is in use.",
            "Give --out a folder inside it.",
        )


def list_own_files(folder: Path, paths: Iterable[Path]) -> None:
    names = sorted(path.relative_to(folder).as_posix() for path in paths if path.is_file())
    (folder / MANIFEST).write_text("".join(f"{name}\n" for name in names), encoding="utf-8")


def replace_folder(folder: Path, *parts: Path) -> None:
    """Makes `folder` the union of `parts`. Until the last step, the previous one stays whole."""
    require_replaceable(folder)
    folder = folder.resolve()
    folder.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=f".{folder.name}-", dir=folder.parent) as beside:
        new, old = Path(beside, "new"), Path(beside, "old")
        for part in parts:
            shutil.copytree(part, new, dirs_exist_ok=True, copy_function=shutil.copyfile)
        list_own_files(new, [path for path in new.rglob("*") if path.name != MANIFEST])
        for name in _foreign_files(folder):
            _carry_over(folder / name, new / name)
        try:
            if folder.exists():
                folder.rename(old)
            new.rename(folder)
        finally:
            if old.exists() and not folder.exists():
                old.rename(folder)


def _foreign_files(folder: Path) -> Iterator[str]:
    """What someone else added to a site, such as `CNAME` or `.git`."""
    if not (folder / MANIFEST).is_file():
        return
    own = {MANIFEST, *(folder / MANIFEST).read_text(encoding="utf-8").splitlines()}
    for path in folder.rglob("*"):
        name = path.relative_to(folder).as_posix()
        is_leaf = path.is_symlink() or not path.is_dir() or not any(path.iterdir())
        if is_leaf and name not in own:
            yield name


def _carry_over(source: Path, target: Path) -> None:
    if source.is_dir() and not source.is_symlink():
        target.mkdir(parents=True, exist_ok=True)
    elif os.path.lexists(target):
        cause = "Cotejo did not write this, and the new site has a file of the same name."
        raise InputError(Problem(str(source), cause, "Move it away and build again."))
    else:
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(source, target, follow_symlinks=False)
