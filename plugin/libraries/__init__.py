"""numba and shapely: whether they work, and installing them into the QGIS profile where they do not."""
