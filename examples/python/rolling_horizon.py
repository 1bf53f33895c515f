"""Plans production week by week, and each solve starts from what the earlier ones have taught.

Every week, a capacitated lot-sizing model plans some weeks ahead from the present stock and the
latest forecast. Only its first week is carried out.
"""

import argparse
import random
from dataclasses import dataclass

import pyscipopt

import mirsep

HOLDING_COST = 1
OVERTIME_COST = 50
MEAN_DEMAND = 100


@dataclass
class Item:
    """A product, with its forecast demand for each week."""

    setup_cost: int
    setup_time: int
    demand: list[int]
    stock: float = 0


def plan(items: list[Item], weeks: range, model: pyscipopt.Model) -> float:
    """Solve for these weeks, carry out the first, and return the cost of the whole plan."""
    capacity = 1.6 * MEAN_DEMAND * len(items)
    load = {week: -model.addVar(f"overtime_{week}", obj=OVERTIME_COST) for week in weeks}
    first_stocks = []
    for k, item in enumerate(items):
        stocks = [pyscipopt.Expr() + item.stock]
        for week in weeks:
            # The memory goes by names, so a name stays with its week as the horizon rolls.
            at = f"{k}_{week}"
            make = model.addVar(f"make_{at}")
            setup = model.addVar(f"setup_{at}", vtype="B", obj=item.setup_cost)
            stocks.append(model.addVar(f"stock_{at}", obj=HOLDING_COST))
            model.addCons(stocks[-2] + make - stocks[-1] == item.demand[week], f"balance_{at}")
            model.addCons(make <= sum(item.demand[week : weeks.stop]) * setup, f"link_{at}")
            load[week] += make + item.setup_time * setup
        first_stocks.append(stocks[1])
    for week in weeks:
        model.addCons(load[week] <= capacity, f"capacity_{week}")
    model.optimize()
    for item, stock in zip(items, first_stocks, strict=True):
        item.stock = round(model.getVal(stock), 3)
    return float(model.getObjVal())


def main() -> None:
    """Roll the horizon, and print a line for each week."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--items", type=int, default=10)
    parser.add_argument("--horizon", type=int, default=15, help="the weeks in a plan")
    parser.add_argument("--weeks", type=int, default=8, help="the weeks to carry out")
    parser.add_argument("--plain", action="store_true", help="solve without mirsep")
    options = parser.parse_args()

    draw = random.Random(1).randint
    span = range(options.weeks + options.horizon)
    items = [
        Item(draw(200, 1000), draw(10, 50), [draw(0, 2 * MEAN_DEMAND) for _ in span])
        for _ in range(options.items)
    ]
    memory = mirsep.Memory()
    for week in range(options.weeks):
        model = pyscipopt.Model()
        model.hideOutput()
        if not options.plain:
            mirsep.include(model, memory=memory)
        cost = plan(items, range(week, week + options.horizon), model)
        seconds = model.getSolvingTime()
        print(f"week {week}: cost {cost:.0f} in {seconds:.1f} s, {len(memory)} cuts remembered")
        for item in items:
            item.demand = [max(0, amount + draw(-5, 5)) for amount in item.demand]


if __name__ == "__main__":
    main()
