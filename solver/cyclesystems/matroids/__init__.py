"""Matroids: representations on the indices 0..n-1, and the labelled `Matroid` over them."""
