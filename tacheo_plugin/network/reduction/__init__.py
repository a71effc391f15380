"""From readings to sights: faces, means, orientations, radiated points and height differences."""
