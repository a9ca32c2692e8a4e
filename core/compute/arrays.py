"""Names for array types. QGIS 3.22 to 3.28 for Windows has numpy 1.20, which lacks `NDArray`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import ArrayLike, NDArray
else:
    ArrayLike = object

    class NDArray:
        def __class_getitem__(cls, item: object) -> type:
            return np.ndarray


Floats = NDArray[np.float64]

__all__ = ["ArrayLike", "Floats", "NDArray"]
