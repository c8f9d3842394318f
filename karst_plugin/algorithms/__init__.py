"""The Processing algorithms: one thin file each, in a folder for each toolbox group.

An algorithm imports the core inside `compute`, so that the plugin loads without its libraries.
"""
