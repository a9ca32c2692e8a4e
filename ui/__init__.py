"""The dock panel. It runs the Processing algorithms by id, and holds no analysis."""
