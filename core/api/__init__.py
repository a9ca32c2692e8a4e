"""The ways into the engine: `analyse` for programs, and jobs of plain data for the plugin."""
