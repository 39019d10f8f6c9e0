"""Commands about a train, and not about its order.

entering         entering, amending and removing it
positions        its position, its failure, or a roll-away
leaving_work     a position that shows it to have left work without authority
dividing         vehicles that it leaves or loses
establishing     settling where it is, after an overrun or in doubt
after_an_order   what it holds when its order ends, with each body that the order could have moved
after_a_shunt    what a Shunt Order leaves standing in the yard
refused_reports  an overrun that shows in a line which is otherwise refused
"""
