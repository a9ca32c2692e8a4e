"""The paragraph for a paper's methods section."""

from __future__ import annotations

from ..options import Direction, Model
from ..scans import scan_class
from ..text import amount, number, percentage, probability, tr
from .analysed import floors_text, study_text
from .record import Record, is_graded, may_overlap
from .summary import baseline_words, direction_titles, limit_text, model_titles, recurrence_text, units_title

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


def _part_method(part: Record) -> str:
    zones, *settings = scan_class(part["scan"]).method(part)
    limit = [tr("up to {count} regions").format(count=part["max_regions"])] if part["max_regions"] else []
    return ", ".join([zones, *limit, *settings])


def _listing_text(record: Record) -> list[str]:
    listing, texts = record["settings"].get("listing") or {}, []
    if listing.get("gumbel_rank"):
        texts.append(tr("As in SaTScan, small p-values come from a Gumbel distribution fitted to the replications."))
    if listing.get("max_radius") or listing.get("max_percent", 100) < record["settings"]["max_percent"]:
        texts.append(tr("Only the clusters within the project's smaller limit on size are listed."))
    if listing.get("gini"):
        texts.append(tr("The list includes the clusters that the Gini index chose."))
    return texts


def methods(record: Record) -> tuple[str, list[str]]:
    """A paragraph for a paper's methods section, and the works that it cites."""
    settings, area = record["settings"], record["area"]
    sentences = [
        tr(
            "We searched {regions} {units}, with {cases} cases, for clusters "
            "of {rates} with the spatial scan statistic "
            "(Kulldorff 1997) under the {model} model, in ZoneScan {version}."
        ).format(
            regions=number(area["regions"]),
            units=units_title(record).lower(),
            cases=amount(area["cases"]),
            rates=direction_titles()[Direction(settings["direction"])].lower(),
            model=model_titles()[Model(settings["model"])],
            version=record["version"],
        ),
        tr("The candidates were {zones}.").format(zones="; ".join(map(_part_method, record["parts"]))),
        tr("A cluster could hold at most {limit}.").format(limit=limit_text(record, settings["max_percent"])),
        tr(
            "P-values come from {count} Monte Carlo replications (seed {seed}), and "
            "clusters with p ≤ {alpha} are called significant."
        ).format(count=number(settings["replications"]), seed=settings["seed"], alpha=probability(settings["alpha"])),
    ]
    if "time" in record:
        runs = (
            tr("Each zone was tried in runs of periods that reached the last (Kulldorff 2001).")
            if settings["prospective"]
            else tr("Each zone was tried in every run of periods.")
        )
        sentences[2:2] = [
            runs,
            f"{tr('Dates')}: {study_text(record)}",
            baseline_words(record).method,
        ]
    if record.get("time", {}).get("weekdays"):
        sentences.append(tr("Adjusted for the day of the week."))
    sentences += [*floors_text(record), *_listing_text(record)]
    if "sizes" in record:
        text = tr(
            "Limits of {limits}% were tried, each against the replications of the largest. We report the clusters of "
            "{best}%, the smallest with the largest Gini index (Han et al. 2016). A region's reliability is the share "
            "of the limits at which it was in a significant cluster (Chen et al. 2008)."
        )
        sentences.append(
            text.format(
                limits="; ".join(map(amount, record["sizes"]["percents"])), best=amount(record["sizes"]["best"])
            )
        )
    if settings.get("max_radius"):
        text = (
            tr("No region could lie more than {radius} km from its cluster's centre.")
            if area["kilometres"]
            else tr("No region could lie more than {radius} map units from its cluster's centre.")
        )
        sentences.append(text.format(radius=amount(settings["max_radius"])))
    if settings["variation"] and not record["variation"]["estimate"]:
        sentences.append(
            tr("No extra variation between regions could be measured, so the test was against chance alone.")
        )
    elif settings["variation"]:
        text = tr(
            "The test allowed for extra variation between regions, whose risks had an estimated standard deviation of "
            "{percent}%: each region was weighted by it, and each replication drew new risks."
        )
        sentences.append(text.format(percent=percentage(record["variation"]["estimate"])))
    elif "watch" in record:
        text = tr("The watch was set to ring falsely at most once in {time}.")
        sentences.append(text.format(time=recurrence_text(settings["recurrence"])))
    elif not is_graded(record):
        if record["variation"] and record["variation"]["clear"]:
            sentences.append(tr("The counts showed extra variation, which the test did not allow for."))
    elif "time" in record:
        sentences.append(
            tr(
                "A significant cluster is called raised. It stands out if it stayed significant when scored as a "
                "negative binomial count, with the variance that the data showed outside the clusters that stand out."
            )
        )
    elif record["variation"]:
        text = tr(
            "A significant cluster is called raised. It stands out if it stayed significant when the regions' risks "
            "were allowed to vary independently, with their estimated standard deviation of {percent}%."
        )
        sentences.append(text.format(percent=percentage(record["variation"]["estimate"])))
    else:
        sentences.append(tr("Individuals can show no extra variation, so each significant cluster stands out."))
    if len(record["parts"]) > 1:
        sentences.append(
            tr(
                "The test statistic was the smallest of the scans' p-values, "
                "itself calibrated on the same replications."
            )
        )
    if record["front"] is not None:
        sentences.append(
            tr(
                "Attainment p-values were adjusted for the choice of the front's "
                "most extreme point, on the same replications."
            )
        )
    if may_overlap(record):
        sentences.append(tr("Secondary clusters could overlap stronger ones, as the SaTScan project asked."))
    elif "time" in record and not settings["prospective"]:
        sentences.append(tr("A secondary cluster may share regions with a stronger one, at times that do not touch."))
    else:
        sentences.append(tr("Secondary clusters do not overlap stronger ones."))
    if any(record["columns"].get("zs_support", ())):
        sentences.append(
            tr(
                "Each region's support, an estimate of the chance that it belongs to a significant cluster, combines "
                "the likelihood of the zones that hold it with its own counts and its neighbours' support."
            )
        )
    if record["intensity"]:
        text = tr(
            "Outer bounds on the borders were mapped by intensity (Oliveira 2011; Oliveira et al. 2011) from {count} "
            "resamples."
        )
        sentences.append(text.format(count=number(len(record["intensity"]))))
        if settings["smoothing"]:
            sentences.append(tr("These were drawn from local empirical Bayes rates (Marshall 1991)."))
    if any(zone["risk"] is not None for zone in record["clusters"]):
        sentences.append(
            tr(
                "Relative risks were corrected for the search by the optimism of the resamples' own clusters (Efron "
                "1983), and their 95% intervals were widened for it."
            )
        )
    paragraph = " ".join(sentences)
    sources = dict(_SOURCES)
    for part in record["parts"]:
        sources.update(scan_class(part["scan"]).sources)
    return paragraph, sorted(source for cited, source in sources.items() if cited in paragraph)
