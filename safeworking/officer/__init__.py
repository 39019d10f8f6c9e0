"""All that an officer can type or be asked. Nothing here draws: the consoles, scenarios and `Desk` share it.

post         the one way in for a line
views        the commands that only look
advice       train control's commands, and its word on each new Train Order
guided/      forms that ask one question at a time, and end in a line
completions  what a half-typed word could be
preview      what a line would do
printing     printable forms
scenarios/   reading and running scenario files
api          the public `Desk`
"""
