import struct

import shapely

from zonescan.core.geography.wkb import read_shapes


def polygon(order, *rings):
    body = b"".join(struct.pack(f"{order}I{len(ring)}d", len(ring) // 2, *ring) for ring in rings)
    return struct.pack(f"{order}BII", order == "<", 3, len(rings)) + body


def test_open_and_short_rings_lose_no_ground():
    square, hole, stub = (0, 0, 4, 0, 4, 4, 0, 4), (1, 1, 2, 1, 2, 2, 1, 2), (9, 9)
    several = struct.pack("<BII", 1, 6, 2) + polygon("<", stub) + polygon(">", square, stub)
    shapes = read_shapes([polygon("<", square, hole), several, polygon("<", stub), None], scale=2)
    assert shapely.area(shapes[:3]).tolist() == [60, 64, 0]
    assert shapes[3] is None
