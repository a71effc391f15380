"""From the misfits of a network to the mistake that was made, and its cure."""
