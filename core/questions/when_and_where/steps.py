"""Scan every run of periods, and grade the clusters by how the counts ordinarily vary."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

from ...baselines.choice import dated_maps
from ...compute.running import Runner
from ...geography.area import StudyArea
from ...inference.dispersion import DatedSurvey
from ...inference.grades import graded_in_time
from ...inference.judges import Chosen, Judge
from ...inference.variation import Variation
from ...settings.scanning import Inference
from ...studies.choosing import Chooser
from ...studies.scanning import Assessment, Scanning, missing_column
from ...text import tr
from ...zones.windows.cylinders import Cylinders
from .answer import DatedAnswer
from .assessing import in_time, time_of, with_dates
from .change import change_of
from .large_outbreak import without_large_outbreak
from .scan import Spacetime


def answer(area: StudyArea, scan: Spacetime, inference: Inference, runner: Runner) -> DatedAnswer:
    scan = scan.fitted(area)
    area, inference = in_time(area, scan, inference)
    missing = missing_column(area)
    area, outbreak = without_large_outbreak(area, scan, runner.monitor)
    run, null = Scanning(area, scan, inference, runner), dated_maps(area, inference.seed)
    search = scan.prepare(area, runner)
    judge = run.judge(search, null)
    chooser = Chooser(area, scan, null.observed(), judge, inference, runner, outbreak.mirrors if outbreak else None)
    found = chooser.choose(search)
    search, scores = cast(Cylinders, found.search), run.null_scores(judge, found.first)
    assessed, draw = with_dates(run, search, _graded(run, search, judge, found.clusters))
    zones = run.zones(search, area, assessed, run.resample(search, draw, found.clusters))
    time = replace(time_of(area), change=change_of(area))
    return DatedAnswer(**run.answer_parts(zones, assessed, missing), parts=search.parts, null=scores, time=time)


def _graded(run: Scanning, search: Cylinders, judge: Judge, clusters: list[Chosen]) -> Assessment:
    links, alpha = run.reference.graph.links, run.inference.alpha
    p_varied, found = run.runner.call(
        tr("Grading the clusters"),
        lambda stop: graded_in_time(clusters, search, judge, alpha, DatedSurvey(run.area, links), stop),
    )
    return Assessment(clusters, p_varied, Variation(found.estimate, found.is_clear), None, inflation=found.batch)
