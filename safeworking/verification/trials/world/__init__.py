"""The railway as it really is, to the metre, and the people on it.

It shares no code with the kernel. Crews and work parties know only what was dictated to them, and reach the desk
only in lines of text. Each thing that someone may do is a function of the shift, who does it, and chance.
"""
