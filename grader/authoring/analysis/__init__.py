"""The job of `gridmark analyze`: the theory of a variant's scheme, or of a typed one."""
