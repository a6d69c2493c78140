"""What `gridmark doctor` tries, in order to say what holds on this machine."""
