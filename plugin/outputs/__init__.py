"""From a record to layers, files, styles and the report."""
