"""The paragraph for a paper's methods section, and the works that it cites."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...results.clusters import ScanAnswer
from ...results.columns import SUPPORT
from ...scans.base import Scan
from ...settings.scanning import DIRECTION, MODEL, Listing
from ...text import amount, number, probability, tr
from ..blocks import Block, Heading, Items, Medium, Paragraph, section
from ..scan_report import ScanReport
from ..words import units_title

_SOURCES = {
    "Kulldorff 1997": (
        "Kulldorff M (1997). A spatial scan statistic. Communications in Statistics: Theory and Methods 26, 1481–1496."
    ),
    "Oliveira et al. 2011": (
        "Oliveira FLP, Duczmal LH, Cançado ALF, Tavares R (2011). Nonparametric intensity bounds for the delineation "
        "of spatial clusters. International Journal of Health Geographics 10, 1."
    ),
    "Oliveira 2011": (
        "Oliveira FLP (2011). Nonparametric intensity bounds for the detection and delineation of spatial "
        "clusters. Doctoral thesis, Universidade Federal de Minas Gerais."
    ),
    "Efron 1983": (
        "Efron B (1983). Estimating the error rate of a prediction rule: improvement on cross-validation. Journal of "
        "the American Statistical Association 78, 316–331."
    ),
    "Marshall 1991": (
        "Marshall RJ (1991). Mapping disease and mortality rates using empirical Bayes estimators. Applied "
        "Statistics 40, 283–294."
    ),
}


@section(Medium.APPENDIX)
def methods(report: ScanReport[Any]) -> Iterator[Block]:
    paragraph, sources = paragraph_of(report), dict(_SOURCES)
    for part in report.answer.parts:
        sources.update(part.sources)
    yield Heading(tr("Methods"))
    yield Paragraph(paragraph)
    yield Items(sorted(source for cited, source in sources.items() if cited in paragraph), "sources")


def _part_method(part: Scan) -> str:
    zones, *settings = part.phrases()
    limit = [tr("up to {count} regions").format(count=part.max_regions)] if part.max_regions else []
    return ", ".join([zones, *limit, *settings])


def _listing_text(answer: ScanAnswer) -> list[str]:
    listing, texts = answer.inference.listing or Listing(), []
    if listing.gumbel_rank:
        texts.append(tr("As in SaTScan, small p-values come from a Gumbel distribution fitted to the replications."))
    if listing.max_radius or listing.max_percent < answer.method.max_percent:
        texts.append(tr("Only the clusters within the project's smaller limit on size are listed."))
    if listing.gini:
        texts.append(tr("The list includes the clusters that the Gini index chose."))
    return texts


def paragraph_of(report: ScanReport[Any]) -> str:
    answer: ScanAnswer = report.answer
    scan, inference, area = answer.method, answer.inference, answer.area
    sentences = [
        tr(
            "We searched {regions} {units}, with {cases} cases, for clusters "
            "of {rates} with the spatial scan statistic "
            "(Kulldorff 1997) under the {model} model, in ZoneScan {version}."
        ).format(
            regions=number(area.regions),
            units=units_title(answer).lower(),
            cases=amount(area.cases),
            rates=DIRECTION.titles()[scan.direction].lower(),
            model=MODEL.titles()[scan.model],
            version=answer.version,
        ),
        tr("The candidates were {zones}.").format(zones="; ".join(map(_part_method, answer.parts))),
        *report.search_methods(),
        tr("A cluster could hold at most {limit}.").format(limit=report.limit_text(scan.max_percent)),
        tr(
            "P-values come from {count} Monte Carlo replications (seed {seed}), and "
            "clusters with p ≤ {alpha} are called significant."
        ).format(count=number(inference.replications), seed=inference.seed, alpha=probability(inference.alpha)),
    ]
    sentences += [*report.design_methods(), *_listing_text(answer)]
    if radius := getattr(scan, "max_radius", 0):
        text = (
            tr("No region could lie more than {radius} km from its cluster's centre.")
            if area.kilometres
            else tr("No region could lie more than {radius} map units from its cluster's centre.")
        )
        sentences.append(text.format(radius=amount(radius)))
    sentences += report.grading_methods()
    if len(answer.parts) > 1:
        sentences.append(
            tr(
                "The test statistic was the smallest of the scans' p-values, "
                "itself calibrated on the same replications."
            )
        )
    if answer.front is not None:
        sentences.append(
            tr(
                "Attainment p-values were adjusted for the choice of the front's "
                "most extreme point, on the same replications."
            )
        )
    if answer.may_overlap:
        sentences.append(tr("Secondary clusters could overlap stronger ones, as the SaTScan project asked."))
    else:
        sentences.append(report.overlap_method())
    if answer.has(SUPPORT) and any(answer.values(SUPPORT)):
        sentences.append(
            tr(
                "Each region's support, an estimate of the chance that it belongs to a significant cluster, combines "
                "the likelihood of the zones that hold it with its own counts and its neighbours' support."
            )
        )
    if answer.intensity:
        text = tr(
            "Outer bounds on the borders were mapped by intensity (Oliveira 2011; Oliveira et al. 2011) from {count} "
            "resamples."
        )
        sentences.append(text.format(count=number(len(answer.intensity))))
        if inference.smoothing:
            sentences.append(tr("These were drawn from local empirical Bayes rates (Marshall 1991)."))
    if any(zone.risk is not None for zone in answer.clusters):
        sentences.append(
            tr(
                "Relative risks were corrected for the search by the optimism of the resamples' own clusters (Efron "
                "1983), and their 95% intervals were widened for it."
            )
        )
    return " ".join(sentences)
