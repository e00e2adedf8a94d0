/** Replaced by the app's bundler, which then drops the development-only code. */
declare const process: { env: { NODE_ENV?: string } };
