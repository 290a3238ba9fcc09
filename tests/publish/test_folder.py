from pathlib import Path

import pytest

from cotejo.errors import InputError
from cotejo.publish.folder import MANIFEST, replace_folder, require_replaceable


def folder_of(path, files):
    for name, text in files.items():
        (path / name).parent.mkdir(parents=True, exist_ok=True)
        (path / name).write_text(text)
    return path


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != MANIFEST)
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}


@pytest.fixture
def site(tmp_path):
    first = folder_of(tmp_path / "first", {"index.html": "old", "cases/gone/index.html": "old"})
    replace_folder(tmp_path / "public" / "site", first)
    return tmp_path / "public" / "site"


@pytest.fixture
def second(tmp_path):
    return folder_of(tmp_path / "second", {"index.html": "new", "annexes/a.pdf": "new"})


def test_a_new_site_leaves_nothing_of_the_previous_one(site, second):
    replace_folder(site, second)
    assert contents(site) == {"index.html": "new", "annexes/a.pdf": "new"}
    assert not (site / "cases").exists()
    assert list(site.parent.iterdir()) == [site]


def test_files_that_someone_added_to_a_site_survive_every_later_build(site, second):
    added = {"CNAME": "mine", ".git/HEAD": "mine", "cases/gone/notes.txt": "mine"}
    folder_of(site, added)
    replace_folder(site, second)
    replace_folder(site, second)
    assert contents(site) == {"index.html": "new", "annexes/a.pdf": "new", **added}


def test_an_added_file_in_the_way_of_a_new_one_stops_the_build(site, second):
    before = contents(folder_of(site, {"annexes/a.pdf": "mine"}))
    with pytest.raises(InputError, match="Move it away"):
        replace_folder(site, second)
    assert contents(site) == before


def test_a_link_in_a_site_is_kept_and_never_written_through(site, second, tmp_path):
    elsewhere = folder_of(tmp_path / "elsewhere", {"kept.txt": "mine"})
    (site / "extra").symlink_to(elsewhere)
    replace_folder(site, second)
    assert (site / "extra").readlink() == elsewhere
    assert contents(elsewhere) == {"kept.txt": "mine"}


def test_a_link_to_a_site_stays_a_link(site, second, tmp_path):
    (tmp_path / "link").symlink_to(site)
    replace_folder(tmp_path / "link", second)
    assert (tmp_path / "link").is_symlink()
    assert contents(site)["index.html"] == "new"


@pytest.mark.parametrize("name", ["thesis.txt", ".hidden", "index.html"])
def test_a_folder_that_cotejo_did_not_write_is_refused(tmp_path, second, name):
    mine = folder_of(tmp_path / "mine", {name: "mine"})
    with pytest.raises(InputError, match="did not write"):
        replace_folder(mine, second)
    assert contents(mine) == {name: "mine"}


@pytest.mark.parametrize(("out", "cause"), [("file", "not a folder"), ("file/x", "No folder")])
def test_a_file_cannot_hold_a_site(tmp_path, out, cause):
    (tmp_path / "file").write_text("mine")
    with pytest.raises(InputError, match=cause):
        require_replaceable(tmp_path / out)


@pytest.mark.parametrize("interrupted", [1, 2])
def test_an_interruption_during_the_swap_leaves_the_previous_site(
    site, second, monkeypatch, interrupted
):
    before, rename, calls = contents(site), Path.rename, []

    def failing_rename(source, target):
        calls.append(source)
        if len(calls) == interrupted:
            raise KeyboardInterrupt
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", failing_rename)
    with pytest.raises(KeyboardInterrupt):
        replace_folder(site, second)
    assert contents(site) == before
    assert list(site.parent.iterdir()) == [site]
