"""The jobs: an analysis and a power study; and `door`, through which plain data reaches them."""
