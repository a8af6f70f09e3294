"""The output folder: staging, the manifest, assets and the preview server."""
