/** A test keeps this equal to package.json's, which the action's copy of dist/ does not have. */
export const version = "1.0.0";
