"""From a section to the envelope of force against displacement."""
