"""Zones that are the beginnings of an ordered list of regions: circles, ellipses and other chains."""
