"""Lays drawings out, in pixels with y downwards. The template draws them."""
