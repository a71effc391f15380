"""The boundary plan: chosen parcels with their marks, ties and neighbours, for the parties to sign."""
