"""The dates that programs give, as day numbers."""

from __future__ import annotations

import re
from datetime import datetime
from typing import Any

import numpy as np

from ..compute.arrays import NDArray
from ..errors import InputError
from ..options import Period
from ..text import tr

_EPOCH = 719_163  # 1970-01-01
_YEARS, _DIGITS = (1500, 2200), (1500_01_01, 2200_12_31)
_LAST_DAY = 100_000  # of numpy's own day numbers. A larger one may be a month, a week or seconds
_ZONE = re.compile(r"(?<=\d\d:\d\d)(:\d\d(\.\d+)?)? ?(?P<zone>Z|[-+]\d\d(:?\d\d)?)$")
_LATE = 13  # the first hour of UTC at which it is midnight somewhere east


def days_of(dates: Any, last: bool = False) -> NDArray[np.int64]:
    """Of a month or a year, its first day or its `last`. A time has the date that its own clock shows."""
    try:
        own = _dated(np.asarray(dates))
        days = own.astype("datetime64[D]")
        if last:
            days = np.maximum(days, (own + 1).astype("datetime64[D]") - 1)
    except (TypeError, ValueError, OverflowError):
        days = own = np.array(["NaT"], "datetime64[D]")
    if np.isnat(days).any() or np.ma.is_masked(dates):
        raise InputError(tr("Every date must be a day, such as 2021-03-04."))
    return days.astype(np.int64) + _EPOCH + (_are_local_midnights(own, days) if _is_utc(dates) else 0)


def _dated(values: NDArray[Any]) -> NDArray[Any]:
    if values.dtype.kind == "O" and all(isinstance(each, (int, float, np.number)) for each in values):
        values = values.astype(float)
    if values.dtype.kind in "iuf":
        return _of_numbers(values)
    if values.dtype.kind in "UO":
        known = {each: _by_its_clock(each) for each in set(values.tolist())}
        if any(own is not each for each, own in known.items()):
            values = np.array(
                [known[each] if isinstance(each, str) else _by_its_clock(each) for each in values.tolist()]
            )
    return values.astype("datetime64")


def _by_its_clock(value: Any) -> Any:
    """numpy would turn it to UTC, where a midnight to the east is still the day before."""
    if isinstance(value, datetime) and value.tzinfo is not None:
        return value.replace(tzinfo=None)
    if isinstance(value, str) and (found := _ZONE.search(value)):
        return value[: found.start("zone")].strip()
    return (
        f"{value[:4]}-{value[4:6]}-{value[6:]}" if isinstance(value, str) and re.fullmatch(r"\d{8}", value) else value
    )


def _of_numbers(numbers: NDArray[Any]) -> NDArray[Any]:
    """Years, days such as 20210304, or numpy's days since 1970."""
    if (numbers % 1 != 0).any():
        raise ValueError
    numbers = numbers.astype(np.int64)
    if ((numbers >= _YEARS[0]) & (numbers <= _YEARS[1])).all():
        return (numbers - 1970).astype("datetime64[Y]")
    if ((numbers >= _DIGITS[0]) & (numbers <= _DIGITS[1])).all():
        return _dated(numbers.astype(str))
    if (abs(numbers) > _LAST_DAY).any():
        raise ValueError
    return numbers.astype("datetime64[D]")


def _is_utc(dates: Any) -> bool:
    first = np.asarray(dates).ravel()[:1].tolist()
    if first and isinstance(first[0], datetime):
        return first[0].tzname() == "UTC"
    return bool(first and isinstance(first[0], str) and re.search(r":\d\d ?(Z|\+00(:?00)?)$|\.\d+Z$", first[0]))


def _are_local_midnights(times: NDArray[Any], days: NDArray[Any]) -> Any:
    """Times that all fall on one late hour, or on two with summer time, are midnights that were turned to UTC."""
    if np.datetime_data(times.dtype)[0] in "YMWD" or len(np.unique(days)) < 2:
        return 0
    minutes = (times - days) / np.timedelta64(1, "m")
    hours = np.where(minutes == 0, 24, minutes / 60)
    is_so = (minutes % 15 == 0).all() and hours.min() >= _LATE and np.ptp(hours) in (0, 1) and len(np.unique(hours)) < 3
    return (minutes > 0) * is_so


def whole_periods(days: NDArray[np.int64], first: int, last: int, period: Period) -> tuple[int, int]:
    """A study's ends, where each period has one date that stands for the whole of it."""
    distinct = np.unique(days)
    if len(distinct) > 1 and period == Period.WEEK and not (np.diff(distinct) % 7).any():
        return first - 6, last  # weeks are counted back from the last day
    if len(distinct) < 2 or period < Period.MONTH:
        return first, last
    unit = "datetime64[M]" if period == Period.MONTH else "datetime64[Y]"
    own = (distinct - _EPOCH).astype("datetime64[D]").astype(unit)
    if len(np.unique(own)) < len(own):
        return first, last
    low, high = (int(each.astype("datetime64[D]").astype(np.int64)) + _EPOCH for each in (own[0], own[-1] + 1))
    return low, max(last, high - 1)


def report_days(dates: Any) -> NDArray[np.int64]:
    """Of a month, its last day; 0 where a date is None, empty, masked or not a time."""
    values = np.asarray(dates)
    lacking = np.ma.getmaskarray(dates) | (values != values)
    if values.dtype.kind in "UO":
        lacking |= np.array([each is None or each == "" for each in values.tolist()], bool)
    days = np.zeros(len(values), np.int64)
    if not lacking.all():
        days[~lacking] = days_of(values[~lacking], True)
    return days


def onset_steps(days: NDArray[np.int64], ends: NDArray[np.int64], period: Period) -> tuple[NDArray[np.int64], int]:
    """The first day of what each date stands for, and about how many days that is, as `whole_periods` has it."""
    distinct = np.unique(days)
    if (ends > days).any() or len(distinct) < 2:
        return days, int((ends - days).max()) + 1
    if period == Period.WEEK and not (np.diff(distinct) % 7).any():
        return days - 6, 7
    if period >= Period.MONTH:
        own = (days - _EPOCH).astype("datetime64[D]").astype(f"datetime64[{'M' if period == Period.MONTH else 'Y'}]")
        if len(np.unique(own)) == len(distinct):
            return own.astype("datetime64[D]").astype(np.int64) + _EPOCH, 31 if period == Period.MONTH else 366
    return days, 1
