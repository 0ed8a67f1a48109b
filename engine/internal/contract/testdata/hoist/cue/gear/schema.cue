#Case: {}
