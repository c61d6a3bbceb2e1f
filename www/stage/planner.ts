import { type Plan, type Purpose, planFor } from "../figure/plan.js";
import type { Size } from "../figure/shapes.js";
import type { Problem } from "../problem/problem.js";

/** Gives the plan for a room, and plans again only when the room's size changes. */
export function planner(problem: Problem, purpose: Purpose): (room: Size) => Plan {
  let plan: Plan | undefined;
  return (room) => {
    if (plan?.room.width !== room.width || plan.room.height !== room.height) {
      plan = planFor(problem, room, purpose);
    }
    return plan;
  };
}
