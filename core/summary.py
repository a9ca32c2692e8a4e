"""A result in words: for the log, the panel and the report."""

from __future__ import annotations

from typing import NamedTuple

from .options import SCAN_IDS, Direction, Model, Regularity
from .record import Record, Zone, significant
from .text import amount, number, probability, tr


def scan_titles() -> dict[str, str]:
    titles = [tr("Automatic (any shape)"), tr("Circular scan"), tr("Elliptic scan"), tr("Flexible scan")]
    return dict(zip(SCAN_IDS, [*titles, tr("Pareto scan"), tr("Genetic scan"), tr("Particle swarm scan")]))


def regularity_titles() -> list[str]:
    """In the order of `Regularity`."""
    return [
        tr("Weighted non-connectivity"),
        tr("Non-connectivity"),
        tr("Compactness"),
        tr("Cohesion"),
        tr("Dispersion"),
    ]


def model_titles() -> list[str]:
    return [tr("Poisson"), tr("Bernoulli")]


def direction_titles() -> list[str]:
    return [tr("High rates"), tr("Low rates"), tr("High and low rates")]


def p_text(p: float) -> str:
    return f"p = {probability(p)}"


def risk_text(risk: float | None) -> str:
    return "∞" if risk is None else number(risk, 2)


def describe(zone: Zone) -> str:
    """Such as "6 regions, with 1.3 times the risk elsewhere (p = 0.001)"."""
    size = tr("1 region") if zone["regions"] == 1 else tr("{count} regions").format(count=number(zone["regions"]))
    risk, p = zone["rel_risk"], p_text(zone["p_value"])
    if risk is None:
        return tr("{size}, with every case on the map ({p})").format(size=size, p=p)
    if risk == 0:
        return tr("{size}, with no cases at all ({p})").format(size=size, p=p)
    decimals = 3 if abs(risk - 1) < 0.02 else 2 if risk < 1.2 else 1
    return tr("{size}, with {risk} times the risk elsewhere ({p})").format(size=size, risk=number(risk, decimals), p=p)


def outcome(record: Record) -> str:
    count = len(significant(record))
    if count == 0:
        return tr("No significant cluster")
    return tr("1 significant cluster") if count == 1 else tr("{count} significant clusters").format(count=count)


def headline(record: Record) -> str:
    count = len(significant(record))
    if not record["clusters"]:
        return tr("{outcome}. No zone within the size limits stands out at all.").format(outcome=outcome(record))
    if count == 0:
        text = tr("{outcome}. The most likely one covers {zone}, which chance can explain.")
    else:
        text = tr("{outcome}. It covers {zone}.") if count == 1 else tr("{outcome}. The strongest covers {zone}.")
    return text.format(outcome=outcome(record), zone=describe(record["clusters"][0]))


def run_title(record: Record) -> str:
    fields = record.get("parameters", {})
    return f"{scan_titles()[record['scan']]}: {fields.get('CASES', '')}".rstrip(": ")


class Table(NamedTuple):
    header: list[str]
    rows: list[list[str]]


def zone_table(record: Record, zones: list[Zone]) -> Table:
    """The zones' figures as text. The first six columns are the ones that everyone needs."""
    columns = [
        ("#", lambda zone: str(zone["rank"])),
        (tr("Regions"), lambda zone: number(zone["regions"])),
        (tr("Cases"), lambda zone: amount(zone["cases"])),
        (tr("Expected"), lambda zone: number(zone["expected"], 1 if zone["expected"] >= 1 else 3)),
        (tr("Risk"), lambda zone: risk_text(zone["rel_risk"])),
        ("p", lambda zone: probability(zone["p_value"])),
        ("LLR", lambda zone: number(zone["llr"], 2)),
    ]
    if any(zone["regularity"] is not None for zone in zones):
        columns.append((tr("Regularity"), lambda zone: number(zone["regularity"], 3)))
    if record["front"] is not None:
        columns.append((tr("Attainment p"), lambda zone: probability(zone["p_attain"])))
    columns.append((tr("Gumbel p"), lambda zone: probability(zone["p_gumbel"])))
    if len(record["parts"]) > 1:
        columns.append((tr("Found by"), lambda zone: part_title(record["parts"][zone["part"]])))
    return Table([title for title, _ in columns], [[cell(zone) for _, cell in columns] for zone in zones])


def part_title(part: Record) -> str:
    """A scan with the settings that tell it from the other parts of a combined scan."""
    details = []
    if part.get("penalty") == 0:
        details.append(tr("no penalty"))
    elif "regularity" in part:
        details.append(regularity_titles()[Regularity(part["regularity"])].lower())
    if part["max_regions"]:
        details.append(tr("up to {count} regions").format(count=part["max_regions"]))
    title = scan_titles()[part["scan"]]
    return f"{title} ({', '.join(details)})" if details else title


_SOURCES = {
    "Kulldorff 1997": "Kulldorff M (1997). A spatial scan statistic. Communications in "
    "Statistics: Theory and Methods 26, 1481–1496.",
    "Kulldorff et al. 2006": "Kulldorff M, Huang L, Pickle L, Duczmal L (2006). An elliptic spatial "
    "scan statistic. Statistics in Medicine 25, 3929–3943.",
    "Tango & Takahashi 2005": "Tango T, Takahashi K (2005). A flexibly shaped spatial scan statistic for detecting "
    "clusters. International Journal of Health Geographics 4, 11.",
    "Tango 2008": "Tango T (2008). A spatial scan statistic with a restricted likelihood "
    "ratio. Japanese Journal of Biometrics 29, 75–95.",
    "Cançado et al. 2010": "Cançado ALF, Duarte AR, Duczmal LH, Ferreira SJ, Fonseca "
    "CM, Gontijo ECDM (2010). Penalized "
    "likelihood and multi-objective spatial scans for the detection and inference of irregular "
    "clusters. International Journal of Health Geographics 9, 55.",
    "Duarte et al. 2017": "Duarte AR, Silva SB, Oliveira FLP, Ribeiro MC, Cançado ALF, Moura FR (2017). A "
    "non-connectivity weighted penalty function for irregular-shaped cluster detection.",
    "Malvão 2020": "Malvão GD (2020). Um algoritmo PSO especializado para o problema de detecção de "
    "clusters espaciais. Master's dissertation, Universidade de Brasília.",
    "Oliveira 2011": "Oliveira FLP (2011). Nonparametric intensity bounds for the detection and delineation of "
    "spatial clusters. Doctoral thesis, Universidade Federal de Minas Gerais.",
    "Marshall 1991": "Marshall RJ (1991). Mapping disease and mortality rates using empirical "
    "Bayes estimators. Applied Statistics 40, 283–294.",
}


def _part_method(part: Record) -> str:
    zones = {
        "circular": tr("circular windows"),
        "elliptic": tr("elliptic windows (Kulldorff et al. 2006)"),
        "flexible": tr("connected zones among each region's {count} nearest (Tango & Takahashi 2005)"),
        "genetic": tr("connected zones found by a genetic algorithm (Cançado et al. 2010)"),
        "pareto": tr(
            "the Pareto front of likelihood and regularity, found by a genetic algorithm (Cançado et al. 2010)"
        ),
        "swarm": tr("connected zones found by a particle swarm (Malvão 2020)"),
    }
    words = [zones[part["scan"]].format(count=part.get("neighbours"))]
    if part["max_regions"]:
        words.append(tr("up to {count} regions").format(count=part["max_regions"]))
    if "shapes" in part:
        words.append(tr("axis ratios up to {ratio}").format(ratio=amount(max(ratio for ratio, _ in part["shapes"]))))
    if part.get("restricted"):
        words.append(
            tr("restricted to regions with a mid-p value under {level} (Tango 2008)").format(
                level=number(part["mid_p"], 2)
            )
        )
    if "regularity" in part and part.get("penalty") != 0:
        source = " (Duarte et al. 2017)" * (part["regularity"] == Regularity.WEIGHTED)
        words.append(
            tr("regularity measured by {name}").format(name=regularity_titles()[part["regularity"]].lower() + source)
        )
    if "penalty" in part:
        exponent = tr("penalty exponent {value}").format(value=number(part["penalty"], 2))
        words.append(exponent if part["penalty"] else tr("no penalty"))
    return ", ".join(words)


def methods(record: Record) -> tuple[str, list[str]]:
    """A paragraph for a paper's methods section, and the works that it cites."""
    settings, area = record["settings"], record["area"]
    sentences = [
        tr(
            "We searched {regions} regions, with {cases} cases, for clusters "
            "of {rates} with the spatial scan statistic "
            "(Kulldorff 1997) under the {model} model, in ZoneScan {version}."
        ).format(
            regions=number(area["regions"]),
            cases=amount(area["cases"]),
            rates=direction_titles()[Direction(settings["direction"])].lower(),
            model=model_titles()[Model(settings["model"])],
            version=record["version"],
        ),
        tr("The candidates were {zones}.").format(zones="; ".join(map(_part_method, record["parts"]))),
        (
            tr("A cluster could hold at most {percent}% of the expected cases.")
            if area["by_expected"]
            else tr("A cluster could hold at most {percent}% of the population.")
        ).format(percent=amount(settings["max_percent"])),
        tr(
            "P-values come from {count} Monte Carlo replications (seed {seed}), and "
            "clusters with p ≤ {alpha} are called significant."
        ).format(count=number(settings["replications"]), seed=settings["seed"], alpha=probability(settings["alpha"])),
    ]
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
    sentences.append(tr("Secondary clusters do not overlap stronger ones."))
    if record["intensity"]:
        text = tr(
            "The uncertainty of the borders was mapped by intensity bounds (Oliveira 2011) from {count} resamples."
        )
        sentences.append(text.format(count=number(len(record["intensity"]))))
        if settings["smoothing"]:
            sentences.append(tr("These were drawn from local empirical Bayes rates (Marshall 1991)."))
    paragraph = " ".join(sentences)
    return paragraph, sorted(source for cited, source in _SOURCES.items() if cited in paragraph)
