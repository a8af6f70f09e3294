"""What each power is called, in words and in the OEIS."""

ORDINALS = (
    "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth",
    "eleventh", "twelfth", "thirteenth", "fourteenth", "fifteenth", "sixteenth", "seventeenth",
    "eighteenth", "nineteenth", "twentieth",
)  # fmt: skip

COMMON_NAMES = {1: "natural numbers", 2: "squares", 3: "cubes"}

# The sequences S_1, S_2, ...
OEIS = (
    "A000217", "A000330", "A000537", "A000538", "A000539", "A000540", "A000541", "A000542",
    "A007487", "A023002", "A123095", "A123094", "A181134",
)  # fmt: skip


def plural_name(p: int) -> str:
    """
    >>> [plural_name(p) for p in (2, 4, 21, 111)]
    ['squares', 'fourth powers', '21st powers', '111th powers']
    """
    if p <= len(ORDINALS):
        return COMMON_NAMES.get(p, f"{ORDINALS[p - 1]} powers")
    suffix = "th" if p % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(p % 10, "th")
    return f"{p}{suffix} powers"


def oeis_entry(p: int) -> str | None:
    return OEIS[p - 1] if p <= len(OEIS) else None
