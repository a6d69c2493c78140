"""Each kind of fault that can be named: by plain observation, or by a replayed hypothesis."""
