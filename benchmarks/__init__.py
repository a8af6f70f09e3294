"""Each target's measurement, with its peer measured in the same run."""
