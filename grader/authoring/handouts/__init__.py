"""`gridmark sheets`: who gets which variant, their sheets and kits, and the answer key."""
