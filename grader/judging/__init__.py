"""From a solver to the record: trials, diagnosis, checks and points."""
