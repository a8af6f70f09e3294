"""Failures that a user can mend. The command line prints them in one line."""


class PowerSumsError(Exception):
    """A build, check or preview failed."""

    exit_status = 1


class UsageError(PowerSumsError):
    """A flag or a setting is wrong."""

    exit_status = 2


class ProofError(PowerSumsError):
    """A computed form failed its proof."""
