"""A record, as its readers get it."""

from zonescan.core.questions import report_of
from zonescan.core.records.record import answer_of
from zonescan.core.results.answer import Audience


def report(record, hide_below=0):
    """`layers.run` puts the log in the place of a record's messages."""
    return report_of(answer_of({**record, "notes": [], "warnings": []}), Audience(hide_below))


def headline(record):
    return report(record).headline()


def afterword(record):
    return report(record).afterword()
