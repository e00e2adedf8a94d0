export type KeyName =
  | 'ArrowLeft'
  | 'ArrowRight'
  | 'ArrowUp'
  | 'ArrowDown'
  | 'Home'
  | 'End'
  | 'Tab'
  | 'Enter'
  | 'Space'
  | 'Delete'
  | 'Escape';

/** The little that a scenario needs of a browser, so that one set of them runs in every engine. */
export interface Driver {
  goto(url: string): Promise<void>;
  /** Runs a self-contained function in the page. */
  evaluate<Argument, Result>(
    read: (argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Result>;
  click(x: number, y: number, button: 'left' | 'middle'): Promise<void>;
  move(x: number, y: number): Promise<void>;
  press(key: KeyName, modifier?: 'Shift'): Promise<void>;
  type(text: string): Promise<void>;
  /** A PNG of the viewport. */
  screenshot(): Promise<Buffer>;
  close(): Promise<void>;
}

export const viewport = { width: 900, height: 700 };
