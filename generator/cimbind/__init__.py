"""Generates Python bindings, RDFS and SHACL from YAML descriptions of CIM profiles.

The public interface is the `cimbind` command and the packages it generates. The modules here
are internal.
"""

__version__ = "1.2.0"
