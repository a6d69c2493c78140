"""From a function's runs to the scheme it implements, and to the root of what is wrong."""
