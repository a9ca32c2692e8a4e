"""Compiling, vector lanes, random numbers and threads. Nothing here knows of clusters."""
