"""Searches that walk the links between neighbours."""
