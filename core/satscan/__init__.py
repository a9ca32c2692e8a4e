"""SaTScan's projects, in our terms."""
