import type { Command } from "../base/command.js";
import { WeakEffect } from "../binding/weak-effect.js";
import type { InputElement } from "../element/input-element.js";
import { UIElement } from "../element/ui-element.js";
import { canExecuteAt, executeAt } from "../input/commands/command-type.js";
import { inputOf } from "../input/input-event.js";

/** A control that runs a command. */
export interface CommandOwner extends InputElement {
  readonly command: Command | null;
  readonly commandParameter: unknown;
  readonly commandTarget: InputElement | null;
}

/**
 * Follows whether a control's command can execute. The control returns `canExecute` from its `isEnabledCore`, and calls
 * `refresh` when its command, parameter, target or view has changed.
 */
export class CommandSource {
  canExecute = true;
  #effect: WeakEffect | undefined;
  #unsubscribe: ((() => void) | undefined)[] = [];
  /** Held here because the command and the view hold it weakly. */
  readonly #ask = (): void => {
    if (this.#effect ?? this.owner.command) (this.#effect ??= new WeakEffect(this)).restart();
    this.onSignalsChanged();
  };

  constructor(private readonly owner: CommandOwner) {}

  /** The first question waits for layout, by when the parameter and the bindings around the control are in place. */
  refresh(): void {
    const [{ command }, input] = [this.owner, inputOf(this.owner)];
    for (const unsubscribe of this.#unsubscribe.splice(0)) unsubscribe?.();
    if (command && input) {
      this.#unsubscribe = [command.canExecuteChanged, input.requerySuggested].map((event) =>
        event?.subscribeWeakly(this.#ask),
      );
    }
    if (this.owner.isLoaded || !input) this.#ask();
    else input.host.afterLayout(this.#ask);
  }

  /** Runs the command if it can execute. */
  execute(): void {
    const { command, commandParameter, commandTarget } = this.owner;
    if (command) executeAt(command, commandParameter, commandTarget ?? this.owner);
  }

  readSignals(): void {
    const { owner } = this;
    const { command, commandParameter, commandTarget, elementHost } = owner;
    this.canExecute = !command || !elementHost;
    if (command)
      elementHost?.guard(
        () => (this.canExecute = canExecuteAt(command, commandParameter, commandTarget ?? owner)),
        owner,
      );
  }

  onSignalsChanged(): void {
    this.owner.coerceValue(UIElement.isEnabledProperty);
  }
}
