"""The guided tour: which pictures it shows, and in what order."""
