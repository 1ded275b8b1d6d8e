"""Retrofits of beams. Each makes a strengthened beam, which `beams` then assesses."""
