"""An answer for its readers: what is hidden, and the sentences, tables, charts and layers that are made of the rest."""
