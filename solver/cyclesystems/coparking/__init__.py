"""What follows from a system: coparking functions, bijections, DC-trees, Laplacian and ideal."""
