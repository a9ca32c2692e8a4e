"""What answers have in common, as typed data that loads without numpy.

`core/records` reads the annotations here as Python 3.9 runs, so they are written with `Optional`.
"""
