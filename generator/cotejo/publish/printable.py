"""A case's words as text that XML can hold, and so SVG, PDF and XLSX."""

import re

from cotejo.messages import Language, Words, say

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")


def printable(words: Words, language: Language) -> str:
    r"""`words` in `language`, with a space for each control character.

    >>> printable("a\x0bb", "en")
    'a b'
    """
    return _CONTROL.sub(" ", say(words, language))
