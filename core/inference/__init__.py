"""Significance and intensity bounds, written once for every scan."""
