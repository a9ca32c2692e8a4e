"""The regions of a map, without their counts."""

from __future__ import annotations

import copy
import zlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from ..compute.arrays import ArrayLike, Floats, NDArray
from ..errors import InputError
from ..findings import Finding
from ..monitor import Monitor
from ..options import Contiguity, require_size
from ..settings.maps import CONTIGUITY, JOIN_ISLANDS, TOLERANCE
from ..settings.setting import Settings
from ..tables.cells.keys import key_text
from ..text import listing, tr
from . import adjacency, sphere
from .degrees import refuse_degrees
from .faults import never_located, refuse_covers, refuse_swapped_axes
from .graph import Graph, Pairs, distinct
from .shapes import hilbert_index, only_polygons, repair, stacked, voronoi_cells
from .slivers import over_slivers
from .sphere import EqualArea, Shapes


@dataclass(frozen=True)
class Neighbours(Settings):
    """How the graph is built. `links` are pairs of ids; `tolerance` is in the map's units."""

    contiguity: Contiguity = CONTIGUITY.field()
    tolerance: float | None = TOLERANCE.field()
    join_islands: bool = JOIN_ISLANDS.field()
    links: Sequence[tuple[Any, Any]] = ()
    replace: bool = False


def link_key(name: Any) -> str:
    """An id as text, so that 7, 7.0 and "7" in a links table are one region."""
    return key_text(name).strip()


class Regions:
    """The features that take part, in an order that depends only on where they lie.

    That order makes every result, random draws included, the same however the features were sorted.
    `rows[i]` is region i's position in the input. Where it is several features, `owner` gives that for each.
    """

    def __init__(
        self,
        geometries: ArrayLike,
        ids: Sequence[Any] | None = None,
        centres: ArrayLike | None = None,
        geographic: bool = False,
        neighbours: Neighbours | None = None,
        wanted: NDArray[np.bool_] | None = None,
        monitor: Monitor | None = None,
        kilometre: float | None = None,
        world: float | None = None,
        owner: NDArray[np.intp] | None = None,
        doubting: bool = False,
    ) -> None:
        monitor = monitor or Monitor()
        shapes = shapely.force_2d(np.asarray(geometries, dtype=object))
        require_size(len(shapes))
        self.input_ids = list(range(len(shapes))) if ids is None else list(ids)
        self.neighbours = neighbours or Neighbours()
        self.owner = np.arange(len(shapes)) if owner is None else owner
        self._graph: Graph | None = None
        self._touching: Pairs | None = None

        rows = self._drawn(shapes, np.arange(len(shapes)) if wanted is None else np.flatnonzero(wanted), monitor)
        self.are_points = bool((shapely.get_dimensions(shapes[rows]) == 0).all())
        spots = shapely.bounds(shapes[rows])[:, :2] if centres is None else np.asarray(centres, np.float64)[rows]
        if doubting:
            refuse_swapped_axes(spots, lambda some: self._names(rows[some]))
        if self.are_points or centres is not None:
            rows = rows[~never_located(spots, lambda some: self._names(rows[some]), monitor)]
        self.geographic = geographic and sphere.looks_geographic(shapes[rows])
        if geographic and not self.geographic:
            message = (
                "The layer's CRS is in degrees, but its coordinates cannot be. They are read as plane coordinates. "
                "Assign the right CRS to the layer."
            )
            monitor.warn(Finding("not_degrees", message))
        if kilometre and centres is None and not geographic:
            refuse_degrees(shapely.total_bounds(shapes[rows]), kilometre)
        self._seam = None  # past this, shapes were moved by a turn of the globe
        self._world = world if world and not self.geographic else 360.0
        if world and not self.geographic:
            self._seam, shapes[rows] = world / 2, sphere.unwrap_plane(shapes[rows], world)
        if self.geographic:
            self._seam = 180.0 if shapely.total_bounds(shapes[rows])[2] <= 180.001 else 360.0
            shapes[rows] = sphere.unwrap(shapes[rows])
        if not self.are_points:
            shapes[rows], mended = repair(shapes[rows])
            if len(mended):
                message = "Invalid polygons repaired for the analysis: {count} ({names}). The layer is unchanged."
                monitor.note(Finding("repaired", message, count=len(mended), names=self._names(rows[mended])))
            rows = self._drawn(shapes, rows, monitor)
        twins = stacked(shapes[rows])
        if len(twins):
            message = (
                "These features lie exactly on top of another: {names}. Each counts as a region of its own. If they "
                "are duplicates, or one row a year or stratum, filter or dissolve the layer first."
            )
            monitor.warn(Finding("stacked", message, names=self._names(rows[twins])))

        middles = shapely.get_coordinates(shapely.centroid(shapes[rows]))
        places = middles if centres is None else np.asarray(centres, np.float64)[rows]
        # Regions in one place go in a scrambled order. Were it to follow their cases, as a sorted input's
        # might, the observed map would differ from the null maps wherever a scan cuts such a tie.
        scrambled = np.array([zlib.crc32(str(self.input_ids[row]).encode(errors="replace")) for row in rows])
        order = np.lexsort([scrambled, *places.round(6).T, hilbert_index(places)])
        self.rows = rows[order]
        self.ids = [self.input_ids[row] for row in self.rows]
        position = np.full(len(shapes), -1)
        position[self.rows] = np.arange(len(self.rows))
        self.of_row = position[self.owner]  # each feature's region, or -1
        self.centroids = middles[order]
        self._geometries = shapes[self.rows]
        self._projection = EqualArea.centred_on(self._geometries) if self.geographic else None

        places = places[order]
        self._on_sphere = self.geographic and centres is None
        self.kilometre = 1000.0 if self._on_sphere else kilometre if centres is None else None
        if self._projection and centres is None:
            self.plane, self.space = self._projection.forward(places), sphere.on_sphere(places)
        else:
            self.plane, self.space = places, np.column_stack([places, np.zeros(len(places))])

    def __len__(self) -> int:
        return len(self.rows)

    def _names(self, rows: NDArray[Any]) -> str:
        return listing(self.input_ids[row] for row in np.sort(rows))

    def _drawn(self, shapes: Shapes, rows: NDArray[Any], monitor: Monitor) -> NDArray[Any]:
        """The rows that have a geometry of a usable kind."""
        drawn = np.isfinite(shapely.bounds(shapes[rows])).all(axis=1)
        if not drawn.all():
            message = "Features left out because they have no geometry: {count} ({names})."
            monitor.warn(Finding("no_geometry", message, count=(~drawn).sum(), names=self._names(rows[~drawn])))
        rows = rows[drawn]
        if len(rows) < 2:
            raise InputError(
                tr(
                    "The analysis needs at least two regions with a geometry and values, and the layer has {count}. "
                    "Check its filter, its selection and the chosen fields."
                ).format(count=len(rows))
            )
        dimensions = shapely.get_dimensions(shapes[rows])
        if dimensions.any() and (dimensions < 2).any():
            text = tr("These features are not polygons: {names}. Use a layer of only polygons, or of only points.")
            raise InputError(text.format(names=self._names(rows[dimensions < 2])))
        return rows

    def reach(self, radius: float) -> float:
        """A radius as a straight distance in `space`. It is in kilometres where the map has them; 0 is no limit."""
        if not radius:
            return np.inf
        length = radius * (self.kilometre or 1.0)
        return sphere.chord(length) if self._on_sphere else length

    def take(self, values: ArrayLike) -> NDArray[Any]:
        """Bring values, one an input feature along the last axis, into the regions' order."""
        return np.ascontiguousarray(np.asarray(values)[..., self.rows])

    def give(self, values: ArrayLike) -> Floats:
        """Bring values, one a region, back into the input's order. Features left out get NaN."""
        return np.append(np.broadcast_to(values, len(self)), np.nan)[self.of_row]

    def refuse_covers(self, baseline: Floats, monitor: Monitor) -> None:
        if not self.are_points:
            refuse_covers(self._geometries, baseline, lambda some: self._names(self.rows[some]), monitor)

    @property
    def areas(self) -> Floats:
        """In proportion, and roughly."""
        return shapely.area(self._geometries) * (np.cos(np.radians(self.centroids[:, 1])) if self.geographic else 1)

    @cached_property
    def plane_shapes(self) -> Shapes:
        """The polygons in a plane where areas and hulls are right. Points have their Voronoi cells."""
        if self.are_points:
            return voronoi_cells(self._projection.forward(self.centroids) if self._projection else self.centroids)
        return shapely.transform(self._geometries, self._projection.forward) if self._projection else self._geometries

    @cached_property
    def shapes(self) -> Shapes:
        """The same polygons in the map's own coordinates."""
        if not self.are_points:
            return self._geometries
        if self._projection:
            return repair(shapely.transform(self.plane_shapes, self._projection.inverse))[0]
        return self.plane_shapes

    def part(self, members: NDArray[np.intp], graph: Graph) -> Regions:
        """Some regions, in rising order, with the links of `graph` among them. Rows are still the input's."""
        part, position = copy.copy(self), np.full(len(self) + 1, -1)
        position[members] = np.arange(len(members))
        for name in ("rows", "centroids", "_geometries", "plane", "space", "plane_shapes", "shapes"):
            if name in vars(self):
                setattr(part, name, getattr(self, name)[members])
        links, none = position[graph.links], np.empty((0, 2), np.int64)
        part.ids, part.of_row = [self.ids[at] for at in members], position[self.of_row]
        part._touching = links[(links >= 0).all(axis=1)]
        part._graph = Graph(len(members), part._touching, none, none)
        return part

    def point_in(self, row: int) -> list[float]:
        """Of the feature at this position of the input, where the input has it."""
        x, y = shapely.get_coordinates(shapely.point_on_surface(self._geometries[self.of_row[row]]))[0].tolist()
        return [x - self._world if self._seam is not None and x > self._seam else x, y]

    def outline(self, rows: Sequence[int]) -> shapely.Geometry:
        """The features at these positions of the input, dissolved, where the input has them."""
        whole = shapely.union_all(self.shapes[np.isin(self.rows, rows)])
        if self._seam is not None and shapely.bounds(whole)[2] > self._seam:
            whole = sphere.wrap(whole, self._seam, self._world)
        return only_polygons(whole)

    def graph(self, monitor: Monitor | None = None) -> Graph:
        """The neighbour graph, built on first use: circles and ellipses need none."""
        if self._graph is None:
            self._graph = self._build_graph(monitor or Monitor())
        return self._graph

    def _build_graph(self, monitor: Monitor) -> Graph:
        monitor.progress(tr("Finding neighbours"), 0.0)
        rules = self.neighbours
        borders = added = np.empty((0, 2), np.int64)
        if not rules.replace:
            borders = self._borders(monitor)
        listed = distinct(self._listed(monitor), without=borders)
        links = np.concatenate([borders, listed])
        monitor.note(Finding("link_count", "Links between neighbours: {count}.", count=len(links)))
        if len(links) < len(self) / 2:
            message = (
                "Most regions have no neighbour. If there are gaps between the polygons, raise the tolerance "
                "({TOLERANCE}); the Neighbours tool draws the links."
            )
            monitor.warn(Finding("few_links", message))
        if rules.join_islands:
            added = adjacency.bridges(lambda: self.plane_shapes, len(self), links, monitor)
        if len(added):
            names = listing((f"{self.ids[a]} – {self.ids[b]}" for a, b in added), most=200)
            monitor.note(
                Finding("islands_joined", "Detached parts were joined to their nearest region: {links}.", links=names)
            )
        return Graph(len(self), borders, listed, added)

    def touching(self, monitor: Monitor) -> Pairs:
        """The polygons that share a border. Unlike the graph, this costs little and is never refused."""
        return np.empty((0, 2), np.int64) if self.are_points else self._borders(monitor)

    def _borders(self, monitor: Monitor) -> Pairs:
        if self._touching is not None:
            return self._touching
        # Points' cells are drawn in the plane, and in degrees those at a pole or the seam would smear.
        shapes = self.plane_shapes if self.are_points else self.shapes
        west, south, east, north = shapely.total_bounds(shapes)
        tolerance = self.neighbours.tolerance
        if tolerance is None or self.are_points:
            tolerance = 1e-6 * float(np.hypot(east - west, north - south))
        world = 360.0 if self.geographic and not self.are_points else 0.0
        links = adjacency.neighbours(shapes, self.neighbours.contiguity, tolerance, world, monitor)
        if self.neighbours.tolerance is None and not self.are_points:
            across = over_slivers(shapes, links, self.neighbours.contiguity, tolerance, monitor)
            if len(across):
                message = (
                    "Polygons that do not touch were taken as neighbours, as only a narrow gap parts them: {count} "
                    "({links}). To keep them apart, set {TOLERANCE} to 0."
                )
                names = listing(f"{self.ids[a]} – {self.ids[b]}" for a, b in across)
                monitor.warn(Finding("gaps_closed", message, count=len(across), links=names))
                links = distinct(np.concatenate([links, across]))
        self._touching = links
        return links

    def _listed(self, monitor: Monitor) -> Pairs:
        ends = [link_key(end) for link in self.neighbours.links for end in link]
        uses = Counter(link_key(self.input_ids[row]) for row in np.unique(self.owner)) if ends else Counter()
        # A CSV file may have put an apostrophe before an id, and a spreadsheet may have dropped leading zeros.
        spelled = {form: name for name in uses for form in (f"'{name}", name.lstrip("0") if name.isdigit() else name)}
        if len({name.lstrip("0") for name in uses}) == len(uses):
            ends = [end if end in uses else spelled.get(end, end) for end in ends]
        repeated = sorted({end for end in ends if uses[end] > 1})
        if repeated:
            message = (
                "The links name ids that several features share: {names}. Choose an {ID_FIELD} with unique values."
            )
            raise InputError(Finding("links_ambiguous", message, names=listing(repeated)))
        region = {link_key(name): index for index, name in enumerate(self.ids)} if ends else {}
        pairs = np.array([region.get(end, -1) for end in ends], np.int64).reshape(-1, 2)
        pairs = pairs[(pairs >= 0).all(axis=1)]
        unknown = listing(sorted({end for end in ends if not uses[end]}))
        if unknown and not len(pairs):
            message = "No link joins two regions of the map: it has no {names}. Set {ID_FIELD} to the field they name."
            raise InputError(Finding("links_unmatched", message, names=unknown))
        if unknown:
            message = "Links were ignored because the map, or its selection, has no such {ID_FIELD} values: {names}."
            monitor.warn(Finding("links_ignored", message, names=unknown))
        return pairs
