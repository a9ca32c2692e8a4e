"""Find each place's usual level, scan the latest periods against it, and judge by how often that would ring."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

from ...baselines.usual import Usual, watched
from ...baselines.watched import Watched as RandomPeriods
from ...compute.running import Runner
from ...findings import Finding
from ...geography.area import StudyArea
from ...inference.recurrence import Recurrence
from ...settings.scanning import Inference
from ...studies.choosing import Chooser
from ...studies.scanning import Assessment, Scanning, missing_column, ratio_columns
from ...text import tr
from ...zones.windows.cylinders import Cylinders
from ..when_and_where.assessing import in_time, time_of, with_dates
from .answer import WatchAnswer, Watched
from .replay import replay, rise_of_map
from .scan import Watch
from .statuses import require_earlier, warn_of_other_series, with_statuses

_SHORT_PAST = 8  # periods


def answer(
    area: StudyArea, scan: Watch, inference: Inference, runner: Runner, previous: WatchAnswer | None
) -> WatchAnswer:
    scan = scan.fitted(area)
    area, inference = in_time(area, scan, replace(inference, alpha=scan.alpha(area)))
    if previous is not None:
        require_earlier(previous, area)
        warn_of_other_series(previous, area, runner.monitor)
    area = _with_usual_levels(area, scan, runner)
    run, null, usual = Scanning(area, scan, inference, runner), RandomPeriods(area, inference.seed), area.dated
    search = cast(Cylinders, scan.prepare(area, runner))
    replications = run.replicate(search, null)
    past = search.simulate(tr("Replaying the past"), null.past, len(null.past.means) - 1, runner, True)
    judge = Recurrence(replications, past, null.past.usual, inference.alpha)
    found = Chooser(area, scan, null.observed(), judge, inference, runner).choose(search)
    scores, clusters = run.null_scores(judge, found.first), found.clusters

    p_values, inflation = [each.p_value for each in clusters], null.past.usual.noise.batch
    # The watch's own test allows for the variation.
    assessed, draw = with_dates(run, search, Assessment(clusters, p_values, None, None, inflation=inflation))
    optimism = run.resample(search, draw, clusters) if run.significant(clusters) else None
    zones = with_statuses(area, search, run.zones(search, area, assessed, optimism), previous, judge.alpha)
    latest = len(usual.calendar) - scan.max_periods, len(usual.calendar)
    alarmed = area.regions.of_row[[row for each in zones if each.status for row in each.rows]]
    columns = ratio_columns(area, usual.observed(*latest), usual.expected(*latest)) | missing_column(area, latest[0])
    return WatchAnswer(
        **run.answer_parts(zones, assessed, columns),
        parts=search.parts,
        null=scores,
        time=time_of(area),
        watch=Watched(replay(area, judge, zones), rise_of_map(cast(Usual, usual), alarmed)),
    )


def _with_usual_levels(area: StudyArea, scan: Watch, runner: Runner) -> StudyArea:
    if scan.past_periods < _SHORT_PAST:
        message = "The usual levels rest on only {count} periods, so alarms and calm are both less sure."
        runner.monitor.warn(Finding("short_past", message, count=scan.past_periods))
    return runner.call(tr("Finding the usual levels"), lambda _: watched(area, scan.past_periods, scan.max_periods))
