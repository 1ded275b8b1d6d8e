"""Shear strength, one module for each published method."""
