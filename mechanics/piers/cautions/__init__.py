"""What an engineer should know before relying on a pier's result."""
