"""The errors that users meet. Each message says what is wrong and the way out."""

from .findings import Finding


class ZoneScanError(Exception):
    """Base of every error that is shown to the user as it stands. Its `finding` has any choices that would mend it."""

    def __init__(self, message: str = "") -> None:
        self.finding = Finding.of(message)
        super().__init__(self.finding.for_processing())


class InputError(ZoneScanError, ValueError):
    """The data or a setting cannot be analysed."""


class LimitError(InputError):
    """The run would pass a documented limit."""


class OutputError(ZoneScanError):
    """A destination cannot be written."""


class InstallError(ZoneScanError):
    """A library that the engine needs is missing, or could not be installed."""


class EngineError(ZoneScanError):
    """The engine's process could not start, or stopped in the middle of a job."""


class Cancelled(ZoneScanError):
    """The user stopped the run."""
