import type { Span } from '../base/diagnostic.js';

/** One word of curl's argument list, with the place of the text that gave it. */
export interface Argument extends Span {
  readonly value: string;
  /** All of it is an unquoted expansion of unknown value, which the shell might split into any arguments. */
  readonly isOpen?: boolean;
}

/** Its span covers the option and its value. */
export interface Option extends Span {
  readonly kind: 'option';
  /** The long name, in full and without dashes, `no-` or `expand-`. */
  readonly name: string;
  /** As it was written: `-H`, `--no-buffer`. */
  readonly spelling: string;
  /** False for `--no-name`, and for `-N`. */
  readonly enabled: boolean;
  readonly expands: boolean;
  readonly value: string | undefined;
}

/** An argument that is no option: a URL. */
export interface Operand extends Argument {
  readonly kind: 'operand';
}

/** The options up to and including a `--next`. */
export interface OptionGroup {
  readonly kind: 'option-group';
  readonly items: readonly (Option | Operand)[];
}
