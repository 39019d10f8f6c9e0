"""A crew giving up its order, with as much or as little as the language lets it say."""

from random import Random

from attrs import define, field

from safeworking.verification.trials.world.chart import Said
from safeworking.verification.trials.world.moving import separate
from safeworking.verification.trials.world.reporting import whereabouts
from safeworking.verification.trials.world.shift import Crew, Hazard, Paper, Reply, Shift
from safeworking.verification.trials.world.stretches import head_of, is_on, length_of, turned
from safeworking.verification.trials.world.vehicles import Consist
from safeworking.verification.trials.world.wording import placements, wordings

# How often a crew says where it has left what it was sent to.
TELLS_ALL = 0.65


@define
class Account:
    """What the crew will say of everything but its own place."""

    clauses: list[str] = field(factory=list)
    said: list[Said] = field(factory=list)
    coupled: list[str] = field(factory=list)
    # Those whose place is given, in the words used. None for one that has not moved.
    placed: dict[str, Said | None] = field(factory=dict)
    left: dict[Consist, Said | None] = field(factory=dict)
    states_length: bool = False
    # The length that it gives takes in something that it does not say is coupled on.
    overstates: bool = False


def end_order(shift: Shift, crew: Crew, random: Random) -> bool:
    papers = shift.in_force(crew.number)
    is_whole = not shift.lost_by(crew)
    if not papers or crew.number in shift.astray or not (is_whole or (crew.disabled and not papers[0].copy.yard)):
        return False
    paper = _order_to_end(shift, crew, papers, random)
    at_limit = _is_at_limit(shift, crew, paper)
    if not (at_limit or crew.disabled) and random.random() < (0.7 if paper.kind == "TO" or not paper.started else 0.2):
        return False
    with_all = whereabouts(shift, crew, shift.consist_of(crew).lies, random)
    whole = shift.consist_of(crew).length
    account = take_stock(shift, crew, paper, random) if paper.kind != "TO" else Account()
    said = whereabouts(shift, crew, shift.consist_of(crew).lies, random)
    if not (account and said):
        return False
    if with_all and not account.placed and whole != shift.consist_of(crew).length and random.random() < 0.5:
        said, account.overstates = with_all, account.states_length
    length = whole if account.overstates else shift.consist_of(crew).length
    account.clauses += [f"length {length}"] * account.states_length
    account.states_length &= not account.overstates
    if paper.kind != "TO" and paper.copy.joined and not paper.may_depart and random.random() < 0.7:
        paper.may_depart = shift.request(f"depart {paper.id}").ok
    fulfils = is_whole and (at_limit if paper.kind == "TO" else random.random() < 0.7 and paper.started)
    complete = is_whole and (fulfils or not crew.disabled or random.random() < 0.5)
    excuses = _excuses(shift, crew, paper, account)

    def call(fulfils: bool, *more: str) -> Reply:
        movement = "finished" if fulfils else "unfinished" if paper.started else "unstarted"
        clauses = [f"at {said}", "stationary", "told", *["complete"] * complete, *[movement] * (paper.kind != "TO")]
        clauses += account.clauses
        random.shuffle(clauses)
        line = f"{'fulfil' if fulfils else 'cancel'} {paper.coded} {' '.join(clauses)}"
        return shift.report(line, *excuses, *more, said=[said, *account.said])

    # Whether words such as a road's name mean the limit is for the desk to say, but it must take one verb or the other.
    reply = call(fulfils, "at-limit", "short-of-limit")
    if reply.rule in ("at-limit", "short-of-limit") and complete:
        reply = call(not fulfils)
    if paper.id not in shift.papers:
        # The desk may number vehicles afresh, if they could have been cut off with no wheel turning.
        paper.started |= "are collected" in reply.message or "are left standing" in reply.message
        _stand(shift, crew, paper, said, account, reply)
        settle(shift, crew, paper, account, random)
    return True


def take_stock(shift: Shift, crew: Crew, paper: Paper, random: Random) -> Account | None:
    """Uncouples from whatever is not to be named as coupled on. Nothing, if the crew could not put it truly."""
    account, consist, shunting = Account(), shift.consist_of(crew), bool(paper.copy.yard)
    if shunting and random.random() < 0.4:
        _hand_down_a_name(shift, crew, paper, random)
    named = [name for name in paper.copy.movable if name in shift.crews or shift.consists_with(name)]
    aboard = [name for name in named if shift.consists_with(name) == [consist]]
    account.coupled = [name for name in aboard if random.random() < 0.8]
    wagons = [name for name in consist.names if shunting and name not in shift.crews]
    if not consist.under([crew.number, *account.coupled, *wagons]):
        account.coupled = aboard
    kept = {crew.number, *account.coupled, *wagons}
    if not consist.under(kept) or (shift.lost_by(crew) and len(consist.names) > 1):
        return None
    for name in (each for each in named if each not in kept and not shift.lost_by(crew)):
        _say_where(shift, name, paper, account, random)
    loose = {name for name in (*named, crew.number) if shunting and name not in (*shift.crews, *account.placed)}
    for each in [each for each in shift.consists if set(each.names) & {crew.number, *named}]:
        together = kept if each is consist else {crew.number, *loose}
        separate(shift, each, together)
    word = "coupled" if shunting else "recovered"
    account.clauses += [f"{word} {name}" for name in account.coupled]
    account.states_length = random.random() < (0.5 if shunting or account.coupled else 0.1) and not shift.lost_by(crew)
    return account if not shunting or _say_what_is_left(shift, crew, paper, account, random) else None


def settle(shift: Shift, crew: Crew, paper: Paper, account: Account, random: Random) -> None:
    """Once the order has ended, everything goes by the name that the desk now has for it."""
    consist = shift.consist_of(crew)
    for cut in (each for each in consist.cuts if each.name != crew.number):
        shift.crews.pop(cut.name, None)
        cut.rename(crew.number)
    consist.crews = {crew.number}
    for cut in (each for each in shift.lost_by(crew) if each.name != crew.number):
        # A train that has been left in two knows it, and must say so before it calls itself complete.
        is_apart = cut.name in shift.crews and cut not in shift.consist_of(shift.crews[cut.name]).cuts
        cut.lost_by = cut.name if is_apart else ""
    _name_what_is_left(shift, paper, account, random)
    for other in (shift.crews[name] for name in paper.copy.movable if name in shift.crews):
        if account.placed.get(other.number, paper.started):
            other.said, other.plainly = account.placed.get(other.number), False
            # One that nothing has coupled to, or given a place for, still calls the same end its head.
            other.headed &= other.said is None
            other.measured &= bool(paper.copy.yard)
    if not shift.papers_of(crew.number):
        crew.agreed = set()
    crew.measured = account.states_length or (crew.measured and not (paper.copy.yard or paper.copy.movable))


def _hand_down_a_name(shift: Shift, crew: Crew, paper: Paper, random: Random) -> None:
    """After shunting, the crew calls a rake by the name of some of its wagons, whatever it has gained or lost."""
    rakes = [each for each in shift.consists if not each.crews and any(paper.id in cut.moved_on for cut in each.cuts)]
    choices = [(each, name) for each in rakes for name in each.names if name in paper.copy.movable]
    if choices:
        rake, name = random.choice(choices)
        lies = (part for each in shift.consists_with(name) for part in each.lies)
        # Wagons that are still beyond the order would be left with no name.
        is_in_hand = all(part.piece in shift.desk.held_for(paper.id) for part in lies)
        if all(paper.id in cut.moved_on for cut in shift.cuts_of(name)) and is_in_hand and not shift.astray:
            for cut in list(shift.cuts_of(name)):
                cut.rename(crew.number)
            # A rake that has given up wagons is not as it was, though the rest of it stands where it did.
            for cut in (cut for each in rake.names if each in paper.copy.movable for cut in shift.cuts_of(each)):
                cut.moved_on |= {paper.id}
            for cut in rake.cuts:
                cut.rename(name)


def _name_what_is_left(shift: Shift, paper: Paper, account: Account, random: Random) -> None:
    """A rake keeps the names of its parts if the desk has them all there, and otherwise takes one that it does have."""
    left = {
        each: said for each, said in account.left.items() if paper.started and _has_a_number(shift, paper, each, said)
    }
    choices = {standing: _numbers_for(shift, paper, account, standing) for standing in left}
    if len({id for ids in choices.values() for id in ids}) < len(set(filter(None, left.values()))):
        raise Hazard("held", "Rakes at two places have one number, so whoever takes either will free both.")
    for standing, ids in choices.items():
        if not {*standing.names} <= {*ids} or shift.desk.longest(standing.names) < standing.length:
            # An old number may stand for a rake beyond the yard, which is known to be shorter than this one.
            id = random.choice([each for each in ids if each not in paper.copy.movable] or ids)
            for cut in standing.cuts:
                cut.rename(id)
        separate(shift, standing, ())


def _has_a_number(shift: Shift, paper: Paper, standing: Consist, said: Said | None) -> bool:
    """One that is astray is not recorded afresh, unless the desk has taken it for new vehicles."""
    if not {*standing.names} <= shift.astray.difference(shift.crews):
        return True
    known = (id for id in shift.astray if id in paper.copy.movable or shift.consists_with(id))
    return bool({*shift.desk.vehicles_over(standing.lies, said)}.difference(known))


def _numbers_for(shift: Shift, paper: Paper, account: Account, standing: Consist) -> list[str]:
    ids = [id for id in shift.desk.vehicles_over(standing.lies, account.left[standing]) if id not in account.placed]
    ids = [id for id in ids if id in paper.copy.movable or not shift.consists_with(id)] or ids
    if not ids:
        where = shift.place(head_of(standing.lies))
        raise Hazard("held", f"The {standing.length} m left standing at {where} is not all held for any vehicles.")
    return ids


def _order_to_end(shift: Shift, crew: Crew, papers: list[Paper], random: Random) -> Paper:
    if papers[1:] and _is_at_limit(shift, crew, papers[0]) and random.random() < 0.7:
        return papers[0]
    return papers[-1]


def _is_at_limit(shift: Shift, crew: Crew, paper: Paper) -> bool:
    offset = shift.chart.offset(paper.route, head_of(shift.consist_of(crew).lies))
    return paper.started and offset == length_of(paper.route)


def _say_where(shift: Shift, name: str, paper: Paper, account: Account, random: Random) -> None:
    cuts = list(shift.cuts_of(name))
    if random.random() >= TELLS_ALL or name in shift.astray or any(cut.lost_by for cut in cuts):
        return
    choices = wordings(shift.chart, lies, False) if (lies := shift.under(name)) else []
    if paper.copy.yard and name not in shift.crews and any(each.names != [name] for each in shift.consists_with(name)):
        choices = []
    if all(paper.id not in cut.moved_on for cut in cuts) and (not choices or random.random() < 0.7):
        account.placed[name] = None
        account.clauses.append(f"unmoved {name}")
    elif choices:
        account.placed[name] = said = random.choice(choices)
        account.clauses.append(f"leaving {name} at {said}")
        account.said.append(said)


def _say_what_is_left(shift: Shift, crew: Crew, paper: Paper, account: Account, random: Random) -> bool:
    yard, held, places = shift.chart.yards[paper.copy.yard], shift.desk.held_for(crew.number), []
    for each in (each for each in shift.consists if not each.crews and not account.placed.keys() & set(each.names)):
        if any(part.piece in yard for part in each.lies) or any(paper.id in cut.moved_on for cut in each.cuts):
            if not (choices := wordings(shift.chart, each.lies, False)):
                return False
            # A place outside the order is how a crew says that more wagons have got away.
            choices = [said for said in choices if any(part.piece in held for part in shift.chart.meanings(said))]
            if not choices and crew.number not in each.names:
                continue
            if not choices:
                return False
            roads = [said for said in choices if said.part in ("main", "loop")]
            places.append(random.choice(roads if roads and random.random() < 0.7 else choices))
            account.left[each] = places[-1]
    account.said += places
    if places and random.random() < 0.5:
        account.clauses += [f"left {place}" for place in places]
    else:
        account.clauses.append(f"left {' '.join(map(str, places)) or 'none'}")
    return True


def _excuses(shift: Shift, crew: Crew, paper: Paper, account: Account) -> list[str]:
    """The rules that the crew knows may stand in the way."""
    is_given = account.states_length or account.overstates
    unmeasured = any(name not in shift.crews for name in account.coupled) and not is_given
    # Vehicles that were found beyond the yard are coupled on, and it gives their place without naming them.
    held, lies = shift.desk.held_for(crew.number), shift.consist_of(crew).lies
    is_outside = any(not (part.piece in held or shift.chart.piece(part).outside) for part in lies)
    # Or something that it names has been beyond its order, and it may have wagons out there.
    names = (name for name in paper.copy.movable if paper.copy.yard or name in paper.came_off)
    named = {each for name in names for each in shift.desk.held_for(name)}
    ordered = {*shift.desk.held_for(paper.id)}
    is_beyond = (bool(paper.copy.yard) and is_outside and not account.coupled) or not named <= ordered
    is_unexplained = is_beyond or shift.may_have_runaways(paper) or shift.astray.intersection(paper.copy.movable)
    applies = {
        "departure": paper.copy.joined and not paper.may_depart,
        "next-order-first": shift.papers_of(crew.number)[-1] is not paper,
        "collected-length": unmeasured,
        "overrun-in-tow": is_unexplained,
        "overrun": is_unexplained or any(shift.astray.intersection(each.names) for each in account.left),
        "closed-track": shift.astray.intersection(account.coupled),
    }
    return [rule for rule, so in applies.items() if so]


def _stand(shift: Shift, crew: Crew, paper: Paper, said: Said, account: Account, reply: Reply) -> None:
    chart, lies = shift.chart, shift.consist_of(crew).lies
    crew.said = said
    crew.disabled &= "is no longer disabled" not in reply.message
    if not shift.in_force(crew.number):
        crew.headed &= said in wordings(chart, lies, True, [head_of(paper.route)] if paper.route else [])
    is_told = all(name in account.placed or name in account.coupled for name in paper.copy.movable)
    is_measured = account.states_length or (crew.measured and not (paper.copy.yard or paper.copy.movable))
    run = chart.offset(paper.route, lies[-1].at(0)) or 0
    crew.plainly = crew.headed and is_measured and run > 2 * length_of(lies) and not chart.is_loose(said)
    # At a junction's board, the desk keeps no direction.
    crew.plainly &= not paper.paused and not chart.kms(head_of(lies))[1:]
    # Nor where a ring brings it up to its own start.
    crew.plainly &= lies[-1].end < lies[-1].size or all(each.piece != crew.set_out for each in chart.onward(lies[-1]))
    # Nor after words that fitted two boards, since it may have stood anywhere between them.
    crew.plainly &= not crew.at_either_board
    crew.at_either_board = said.part == "board" and chart.is_loose(said)
    if crew.disabled or shift.papers_of(crew.number) or not (is_told and is_measured):
        return
    yard = [chart.whole(2 * piece) for piece in chart.yards.get(paper.copy.yard, ())]
    track, ways = (*lies, *paper.stood, *yard, *paper.route), {part.step for part in paper.route}
    allowed = [
        each
        for each in placements(chart, said, length_of(lies), {part.piece for part in track})
        if not crew.headed or paper.turned or not paper.started or each[-1].step in ways
        if all(chart.piece(part).outside or is_on(part, track) for part in each)
        if not (crew.rear and (chart.offset(each, crew.rear) or chart.offset(turned(each), crew.rear)))
    ]
    least = {part.piece for each in (lies, *allowed) for part in each if not chart.piece(part).outside}
    shift.margins.append((shift.desk.held_for(crew.number), least))
