"""What each page and download holds."""
