"""Find each place's usual level, scan the latest periods against it, and judge by how often that would ring."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np

from ...baselines.usual import Usual, watched
from ...baselines.watched import Watched as RandomPeriods
from ...compute.running import Runner
from ...findings import Finding
from ...geography.area import StudyArea
from ...inference.recurrence import Recurrence
from ...results import columns as c
from ...settings.scanning import Inference
from ...studies.choosing import Chooser
from ...studies.scanning import Assessment, Scanning, missing_column, ratio_columns
from ...text import tr
from ...zones.windows.cylinders import Cylinders
from ..when_and_where.assessing import in_time, time_of, with_dates
from .answer import WatchAnswer, Watched
from .episodes import found_in_past, walk, with_going_on
from .replay import replay, set_trends, spells
from .scan import Watch
from .statuses import require_earlier, warn_of_other_series, with_statuses
from .under_alarms import rise_of_map, worth_a_look

_SHORT_PAST = 8  # periods


def answer(
    area: StudyArea, scan: Watch, inference: Inference, runner: Runner, previous: WatchAnswer | None
) -> WatchAnswer:
    memory, scan = scan.memory(area), scan.fitted(area)
    area, inference = in_time(area, scan, replace(inference, alpha=scan.alpha(area)))
    if previous is not None:
        require_earlier(previous, area)
        warn_of_other_series(previous, area, runner.monitor)
    area = _with_usual_levels(area, scan, memory, runner)
    run, usual = Scanning(area, scan, inference, runner), cast(Usual, area.dated)
    null, learnt = RandomPeriods(area, inference.seed, inference.replications), usual.learnt
    search = cast(Cylinders, scan.prepare(area, runner))
    replications = run.replicate(search, null, len(null.periods))
    maxima = replications.highest(replications.score)

    def judge_of(period: int) -> Recurrence:
        return Recurrence(maxima[null.pool(period)], min(period, memory), inference.alpha)

    found_then = found_in_past(search, null.past, judge_of, inference.alpha, inference.max_clusters, runner)
    past = runner.call(
        tr("Replaying the past"), lambda _: list(walk(learnt, null.past.periods, found_then, inference.alpha))
    )
    judge = judge_of(len(learnt.counts) - 1)
    found = Chooser(area, scan, null.observed(), judge, inference, runner).choose(search)
    scores = run.null_scores(judge, found.first)
    clusters = with_going_on(usual, run.significant(found.clusters), past[-1]) or found.clusters

    p_values, inflation = [each.p_value for each in clusters], learnt.noises[-1].batch
    # The watch's own test allows for the variation.
    assessed, draw = with_dates(run, search, Assessment(clusters, p_values, None, None, inflation=inflation))
    optimism = run.resample(search, draw, clusters) if run.significant(clusters) else None
    zones = with_statuses(area, search, run.zones(search, area, assessed, optimism), previous, judge.alpha)
    set_trends(area, zones, past[-1])
    latest = len(usual.calendar) - scan.max_periods, len(usual.calendar)
    alarmed = area.regions.of_row[[row for each in zones if each.status for row in each.rows]]
    columns = ratio_columns(area, usual.observed(*latest), usual.expected(*latest)) | missing_column(area, latest[0])
    looks, (rise, rising), marks = worth_a_look(area, alarmed), rise_of_map(area, alarmed), np.zeros(len(area))
    marks[area.regions.of_row[rising]], marks[area.regions.of_row[[each.row for each in looks]]] = 2, 1
    columns[c.LOOK], settled = area.regions.give(marks), area.regions.rows[learnt.settled[-1]].tolist()
    return WatchAnswer(
        **run.answer_parts(zones, assessed, columns),
        parts=search.parts,
        null=scores,
        time=time_of(area),
        watch=Watched(replay(area, past, zones), rise, rising, looks, settled, spells(area, past)),
    )


def _with_usual_levels(area: StudyArea, scan: Watch, memory: int, runner: Runner) -> StudyArea:
    if scan.past_periods < _SHORT_PAST:
        message = "The usual levels rest on only {count} periods, so alarms and calm are both less sure."
        runner.monitor.warn(Finding("short_past", message, count=scan.past_periods))
    return runner.call(
        tr("Finding the usual levels"), lambda _: watched(area, scan.past_periods, scan.max_periods, memory)
    )
