"""Keeps users' text as text inside Markdown and formulas alike: signs travel as numeric references."""

import re

QUOTED_CHARACTER = r"&#[0-9]{2,3};"

_SIGN = re.compile(r"[!-/:-@\[-`{-~]")
_BLANK = re.compile(r"[\x00-\x20\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")


def quote(text: str) -> str:
    return _SIGN.sub(lambda sign: f"&#{ord(sign[0])};", _BLANK.sub(" ", text))


def unquote(text: str) -> str:
    return re.sub(QUOTED_CHARACTER, lambda reference: chr(max(32, int(reference[0][2:-1]))), text)
