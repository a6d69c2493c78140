"""`gridmark serve`: the class's store, the queue that grades from it, and the pages over both."""
