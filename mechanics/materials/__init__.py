"""The stress-strain laws' parameters. The laws themselves run in the section kernel."""
