"""Reaching the engine, and installing its libraries."""
