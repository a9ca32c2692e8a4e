"""The report and the print layout."""
