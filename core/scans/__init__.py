"""One file a scan, all behind the interface of `base`."""
