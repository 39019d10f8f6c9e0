"""The pure kernel: `decide` turns a command into a refusal or events, and `apply` folds an event in.

    authorities/   one file for each kind of authority, headed by its machine. Start here
    procedure/     the steps and guards that several kinds share
    track/         the ledger of who holds what; blocks and restrictions
    trains/        entering trains, their reports, and what an order leaves standing
    whereabouts/   where each train, or set of vehicles, could be
    records/       what the desk knows
    catalogue      every rule, with its code and its source

Nothing here reads a clock, draws a random number or does I/O.
"""
