"""What the desk knows, as immutable values. No rule is decided here.

state            all of it together
authorities      the particulars of each kind of authority; `codes` holds their codes as digests
bodies           trains and vehicles, with their `lengths`
notices          restrictions, conditions and blocks
lifecycle        the states of an authority, its handshakes and a train
next_order       a Train Order and the one after it, as one movement
lookup           finding what a command names
named_in_events  whom and what track some events are about
changed_copies   of the state's mappings
"""
