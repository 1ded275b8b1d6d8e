"""Designs retrofits, or checks those that are given."""
