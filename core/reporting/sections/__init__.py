"""The sections that several questions share. Each makes blocks from a `Report`, for the media that it names."""
