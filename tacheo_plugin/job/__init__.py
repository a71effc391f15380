"""A survey as a whole: its stages in order, and its folder of results."""
