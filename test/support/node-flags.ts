/**
 * A test ends before most of the code that V8 optimizes for it has repaid the work, which is a sixth
 * of the whole run. This flag keeps the optimizer to the hottest code. Later releases of Node lack it.
 */
export const NODE_FLAGS = process.version.startsWith("v20.") ? ["--interrupt-budget=2000000"] : [];
