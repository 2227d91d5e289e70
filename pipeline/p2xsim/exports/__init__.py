"""Handing models to other tools."""
