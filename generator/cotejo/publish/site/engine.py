"""Runs MkDocs, with the settings in `mkdocs.yml`."""

from pathlib import Path

from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import MkDocsException

from cotejo import bundle
from cotejo.errors import InputError, Problem
from cotejo.messages import LANGUAGES, Language

_HOOKS = Path(__file__).with_name("hooks.py")


def configure(pages: Path, site: Path) -> MkDocsConfig:
    """The site's settings, for building the folder `pages` into the folder `site`."""
    try:
        config = load_config(
            str(bundle.MKDOCS_CONFIG), docs_dir=str(pages), site_dir=str(site), hooks=[str(_HOOKS)]
        )
    except MkDocsException as error:
        remedy = "Correct the file, or the variable COTEJO_SITE_URL."
        raise InputError(Problem(bundle.MKDOCS_CONFIG.name, str(error), remedy)) from error
    root_language(config)
    return config


def root_language(config: MkDocsConfig) -> Language:
    chosen = config.extra.get("root_language")
    for language in LANGUAGES:
        if language == chosen:
            return language
    cause = f"The root language is {chosen!r}."
    remedy = f"Set it, or the variable COTEJO_ROOT_LANGUAGE, to {' or '.join(LANGUAGES)}."
    raise InputError(Problem(bundle.MKDOCS_CONFIG.name, cause, remedy))


def run_mkdocs(config: MkDocsConfig) -> None:
    try:
        build(config)
    except MkDocsException as error:
        remedy = "Correct the pages that the warnings above name."
        raise InputError(Problem("MkDocs", str(error), remedy)) from error
