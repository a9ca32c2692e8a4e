"""The errors that users meet. Each message says what is wrong and the way out."""

from typing import Any


class ZoneScanError(Exception):
    """Base of every error that is shown to the user as it stands."""


class InputError(ZoneScanError, ValueError):
    """The data or a setting cannot be analysed."""


class LimitError(InputError):
    """The run would pass a documented limit."""


class ChoiceError(InputError):
    """The data leave something open. Each choice has a title, and the settings that make it."""

    def __init__(self, text: str, *choices: tuple[str, dict[str, Any]]) -> None:
        ways = (
            f"• {title}: {', '.join(f'{name} = {value}' for name, value in settings.items())}"
            for title, settings in choices
        )
        super().__init__("\n".join([text, *ways]))
        self.question, self.choices = text, choices


class OutputError(ZoneScanError):
    """A destination cannot be written."""


class InstallError(ZoneScanError):
    """A library that the engine needs is missing, or could not be installed."""


class EngineError(ZoneScanError):
    """The engine's process could not start, or stopped in the middle of a job."""


class Cancelled(ZoneScanError):
    """The user stopped the run."""
