"""The mathematics, in exact arithmetic: numbers only, no text and no I/O."""
