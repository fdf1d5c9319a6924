"""The values that the app passes around. They compute nothing about the tree."""
