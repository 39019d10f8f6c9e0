"""From compiled to in force, and the permissions that are given afterward."""

from contextlib import suppress
from itertools import product

from .railway import Spot
from .reading import Command, Place, fold
from .records import Authority, Order, Toa
from .register import Register
from .verdict import Refused, refuse
from .whereabouts import set_off

ON_DUTY = "nco"
TWO_WAY_ASSURANCES = {"communication", "obstructions", "advised", "can"}


class Granting(Register):
    def do_assure(self, command: Command) -> None:
        self.authority(command.name, Authority, "compiled", "issued").assured |= command.flags

    def do_issue(self, command: Command) -> None:
        authority = self.authority(command.name, Authority, "compiled", "issued")
        refuse(**self.hindrances(authority), ASSURANCE_MISSING=assurances(authority) - authority.assured)
        authority.state, authority.wrong_codes = "issued", 0

    def do_readback(self, command: Command) -> None:
        authority = self.authority(command.name, Authority, "issued")
        asked, route, heard = authority.asked, authority.route, command.places
        words = {"for": [fold(asked.name)]} | {
            key: sorted(set(asked.words[key])) for key in ("assist", "behind", "around", "over")
        }
        places = {"from": [route.start], "to": [route.end], "worksite": [], "rear": []}
        if isinstance(authority, Toa):
            words |= {"until": asked.words["until"], "speed": []}
            places |= {"worksite": authority.worksite, "rear": [authority.rear] if authority.rear else []}
        elif isinstance(authority, Order):
            words |= {"until": [], "speed": authority.speeds, "condition": authority.conditions}
            for key, each in product(("speed", "condition"), authority.advised):
                if command.words[key].count(each) > words[key].count(each):
                    command.words[key].remove(each)
        if authority.kind == "sh":
            places["from"] = places["to"] = []

        def means(place: Place, spot: Spot) -> bool:
            try:
                spots = self.railway.spots(place, train=isinstance(authority, Order))
                return any(each in spots for each in self.railway.touching(spot))
            except Refused:
                return False

        heard["worksite"] *= 2 if len(heard["worksite"]) == 1 else 1
        places["worksite"] = sorted(places["worksite"], key=lambda spot: spot.head(1))
        if len(heard["worksite"]) == len(places["worksite"]) == 2 and not means(
            heard["worksite"][0], places["worksite"][0]
        ):
            heard["worksite"].reverse()
        refuse(
            READBACK_MISMATCH=any(sorted(command.words[key]) != words[key] for key in words)
            or any(
                len(heard[key]) != len(each) or not all(map(means, heard[key], each)) for key, each in places.items()
            )
            or set(heard["via"]) != set(asked.places["via"])
            or heard["at"] != asked.places["at"]
            or command.quoted.keys() != asked.quoted.keys()
            or self.fits_two_lines(command)
        )
        authority.state = "read-back"

    def fits_two_lines(self, heard: Command) -> bool:
        """Whether kms that are read back with no line could be the limits of some other route too."""
        if not (heard.places["from"] and heard.places["to"]):
            return False
        starts, ends = (self.railway.meanings(heard.places[limit][0], train=False) for limit in ("from", "to"))
        routes = set()
        for start, end in product(starts, ends) if len(starts) + len(ends) > 2 else []:
            with suppress(Refused):
                routes.add(self.railway.route([start], [end], heard.places["via"], train=None).pieces())
        return len(routes) > 1

    def do_authorise(self, command: Command) -> None:
        authority = self.authority(command.name, Authority, "read-back")
        refuse(
            **self.hindrances(authority), RESTRICTION_NOT_ADVISED=isinstance(authority, Order) and authority.unadvised
        )
        authority.state = "in-force"
        if isinstance(authority, Order):
            set_off(self.railway, authority)

    def hindrances(self, authority: Authority) -> dict[str, object]:
        """What may have happened since it was compiled to stop it being issued or authorised."""
        train = authority.train if isinstance(authority, Order) else None
        named = [train, *authority.assists] if isinstance(authority, Order) else getattr(authority, "trains", [])
        return {
            "RESERVED": train and train.disabled and authority.kind != "so",
            "OVERLAP": authority.track & self.shut or any(each and each.overran for each in named),
        }

    def do_grant(self, command: Command) -> None:
        """The steps that are taken before a refusal stand."""
        authority = self.authority(command.name, Authority, "compiled", "issued", "read-back")
        if authority.state == "compiled":
            authority.assured |= assurances(authority)
            self.do_issue(command)
        authority.state = "read-back"
        self.do_authorise(command)

    def do_depart(self, command: Command) -> None:
        order = self.authority(command.name, Order, "in-force")
        refuse(WRONG_STATE=not order.joined)
        order.may_depart = True

    def do_override(self, command: Command) -> None:
        authority = self.authority(command.name, Authority, "read-back", "in-force")
        refuse(
            SECOND_OFFICER_REQUIRED=command.word("second") in ("", ON_DUTY), REASON_MISSING=not command.word("reason")
        )
        self.raised.add("OVERRIDE")
        authority.wrong_codes = 0


def assurances(authority: Authority) -> set[str]:
    needed = {"arrangements"} if authority.joined else set()
    if isinstance(authority, Order) and authority.kind in ("so", "wto"):
        needed |= TWO_WAY_ASSURANCES
        if authority.assists or authority.train.disabled:
            needed.add("protected")
    return needed
