"""Changes a design's YAML in place.

ruamel.yaml tells where each value stands. Its writer is not used, since it would lay out again the
lines that nobody touched.
"""
