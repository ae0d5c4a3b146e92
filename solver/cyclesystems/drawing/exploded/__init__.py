"""A large system in one picture, with each piece of the graph on a card of its own.

`traces` reads from the rows what a set of pieces holds: a cone with its apex, or a plane graph with
its hole. `plane` and `cones` place the vertices of these. `cards` chooses the sets, `painting`
draws one card, and `sheet` sets the cards in lines, above the legend.
"""
