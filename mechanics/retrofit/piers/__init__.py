"""Retrofits of piers. Each makes a strengthened column, which `piers` then assesses."""
