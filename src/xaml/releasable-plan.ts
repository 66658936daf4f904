import { objectsIn } from "./plan.js";
import type { Plan, PlanObject } from "./plan.js";

/**
 * A plan that is let go once its page is built, since it weighs more than the page's elements. What needs it later, such as
 * a warning, XamlWriter or a second visit, has it made again, and from then on it stays.
 */
export class ReleasablePlan implements Plan {
  readonly userTypes: Plan["userTypes"];
  readonly className: Plan["className"];
  #root: PlanObject | undefined;
  #mayRelease = true;
  #byPlace: Map<string, PlanObject> | undefined;

  constructor(
    plan: Plan,
    private readonly makeAgain: () => Plan,
  ) {
    ({ userTypes: this.userTypes, className: this.className, root: this.#root } = plan);
  }

  get root(): PlanObject {
    return (this.#root ??= this.makeAgain().root);
  }

  release(): void {
    if (this.#mayRelease && !this.#byPlace) this.#root = undefined;
    this.#mayRelease = false;
  }

  /** The object whose tag is at a place. */
  objectAt(line: number, column: number): PlanObject {
    this.#byPlace ??= new Map(
      objectsIn(this.root)
        .map((each) => [`${each.location.line}:${each.location.column}`, each] as const)
        .reverse(),
    );
    return this.#byPlace.get(`${line}:${column}`) ?? this.root;
  }
}
