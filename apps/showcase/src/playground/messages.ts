export interface Problem {
  from: number;
  to: number;
  line: number;
  message: string;
}

/** The worker's answer about one text. */
export interface Verdict {
  source: string;
  problems: Problem[];
  /** The text as CommonJS, when it has no problems. */
  script: string | undefined;
}
