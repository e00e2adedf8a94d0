/**
 * The `details` of each `onChange` that came from an effect or a script. A new `reason` would break
 * apps' exhaustive switches, so such changes are flagged here, and `useUrlKey` adds no history entry.
 */
export const scriptedChanges = /* @__PURE__ */ new WeakSet<object>();
