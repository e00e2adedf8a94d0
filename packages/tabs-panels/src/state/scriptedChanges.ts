/**
 * The `details` of each `onChange` that no user asked for, though its reason is `pointer`. Apps hold
 * the list of reasons, so it cannot grow.
 */
export const unprompted = /* @__PURE__ */ new WeakSet<object>();
