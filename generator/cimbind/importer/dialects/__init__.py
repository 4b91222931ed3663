"""Reads each form of a profile into the one vocabulary.

reading.py finds the files and chooses a reader. syntax.py and json_ld.py parse RDF. owl.py, ed2.py,
cimtool.py and linkml.py each know one dialect, and known_terms.py supplies what they leave unsaid.
"""
