"""A result as a record, as words and as charts. Nothing here needs numba or shapely."""
