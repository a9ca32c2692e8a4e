"""From geometry to regions: their shapes, centres and neighbours."""
