"""Why a model behaves as it does: its steady states, and where they change."""
