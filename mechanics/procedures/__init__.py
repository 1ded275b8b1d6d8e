"""Procedures: each has its rule for the demand and its checks, and so turns a capacity into a verdict."""
