"""The sentences that describe a snapshot. The panels' fixed prose is in their templates."""
