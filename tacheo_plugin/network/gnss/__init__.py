"""GNSS points, and control given in latitude and longitude: onto the grid, and through the geoid."""
