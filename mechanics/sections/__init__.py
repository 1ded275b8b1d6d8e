"""Cross-sections: their geometry, one module for each shape, and their moment-curvature."""
