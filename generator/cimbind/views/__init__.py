"""What each template is given. Views decide; templates lay out."""
