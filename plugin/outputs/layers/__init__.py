"""Results as layers: their fields, styles and groups."""
