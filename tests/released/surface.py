"""What users' programs and models can rely on, as plain data. Each release stores it for later ones to hold."""

import dataclasses
import enum
import inspect

import processing
from layers import CELLS, PLUS, grid, satscan_project
from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from zonescan import core


def _parameter(definition):
    default = definition.defaultValue()
    facts = {
        "type": definition.type(),
        "default": default if isinstance(default, (int, float, str)) else None,
        "optional": bool(definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional),
    }
    if definition.type() == "enum":
        facts["choices"] = definition.options()
    if definition.type() in ("number", "distance"):
        facts["range"] = [max(definition.minimum(), -1e300), min(definition.maximum(), 1e300)]
    return facts


def algorithms():
    return {
        algorithm.id(): {
            "parameters": {each.name(): _parameter(each) for each in algorithm.parameterDefinitions()},
            "outputs": {each.name(): each.type() for each in algorithm.outputDefinitions()},
        }
        for algorithm in QgsApplication.processingRegistry().providerById("zonescan").algorithms()
    }


def fields(folder):
    """The fields of every layer that an algorithm writes, with their types."""
    table = folder / "table.csv"
    table.write_text("id,n,people\n" + "".join(f"{cell},2,100\n" for cell in CELLS))
    dated = folder / "dated.csv"
    rows = [
        f"{cell},{year},{12 if cell in PLUS and year == 2021 else 2}\n" for cell in CELLS for year in range(2018, 2022)
    ]
    dated.write_text("id,year,n\n" + "".join(rows))
    in_time = {
        "ID_FIELD": "id",
        "TABLE": str(dated),
        "TABLE_ID": "id",
        "CASES": "n",
        "DATE": "year",
        "REPLICATIONS": 19,
    }
    daily = folder / "daily.csv"
    rows = [
        f"{cell},2021-03-{day:02},{12 if cell in PLUS and day == 31 else 1 + (int(cell) + day) % 3}\n"
        for cell in CELLS
        for day in range(1, 32)
    ]
    daily.write_text("id,day,n\n" + "".join(rows))
    scan = {"CASES": "cases", "POPULATION": "population", "REPLICATIONS": 19, "RESAMPLES": 9, "SMOOTHING": True}
    runs = {
        **dict.fromkeys(("combined", "circular", "elliptic", "flexible", "pareto", "genetic", "swarm"), scan),
        "counts": {"ID_FIELD": "id", "TABLE": str(table), "TABLE_ID": "id", "CASES": "n", "POPULATION": "people"},
        "neighbours": {"ID_FIELD": "id"},
        "power": {"POPULATION": "population", "TRUTH": "truth", "SCANS": "circular", "RUNS": 9, "REPLICATIONS": 19},
        **dict.fromkeys(("averaged", "sizes"), scan),
        "spacetime": {**in_time, "POPULATION": "population", "PROSPECTIVE": True},
        "satscan": {"PARAMETERS": satscan_project(folder, MonteCarloReps=19)},
        "watch": {**in_time, "TABLE": str(daily), "DATE": "day", "REPLICATIONS": 99, "RESAMPLES": 9},
    }
    found = {}
    for name, parameters in runs.items():
        layer = grid(extra="truth:integer", more=dict.fromkeys(PLUS, 1))
        for output, value in processing.run(f"zonescan:{name}", {"INPUT": layer, **parameters}).items():
            if hasattr(value, "fields"):
                found[f"{name}:{output}"] = {field.name(): int(field.type()) for field in value.fields()}
    return found


def _arguments(function):
    def default(value):
        plain = value is None or isinstance(value, (int, float, str, tuple))
        return repr(int(value) if isinstance(value, enum.IntEnum) else value) if plain else "?"

    return [
        [name, each.kind.name, "required" if each.default is each.empty else default(each.default)]
        for name, each in inspect.signature(function).parameters.items()
    ]


def python():
    """Each public name of the engine: its arguments, and its members."""
    found = {}
    for name in core.__all__:
        value = getattr(core, name)
        if isinstance(value, enum.EnumMeta):
            found[name] = {"values": {each.name: each.value for each in value}}
        elif isinstance(value, type) and issubclass(value, Exception):
            found[name] = {"members": [base.__name__ for base in value.__mro__]}
        else:
            members = {
                *dir(value),
                *(each.name for each in (dataclasses.is_dataclass(value) and dataclasses.fields(value)) or ()),
            }
            found[name] = {
                "arguments": _arguments(value),
                "members": sorted(each for each in members if not each.startswith("_")),
            }
    return found
