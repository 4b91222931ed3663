"""From files to objects: sources, decoding, parsing, binding."""
