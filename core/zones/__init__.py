"""Zones, and the machinery that scans share to search among them."""
