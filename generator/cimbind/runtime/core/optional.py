"""Imports the libraries that only some features need."""

from importlib import import_module
from typing import Any


def require(module: str, purpose: str, distribution: str) -> Any:
    """Import a library, or say how to install it."""
    try:
        return import_module(module)
    except ImportError as error:
        message = f"{purpose} needs {distribution}; install it with: pip install {distribution}"
        raise ImportError(message, name=module) from error
