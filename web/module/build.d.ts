// What differs from build to build; app/site/module.go writes build.js.

/** The site's root. */
export const root: URL;
/** The path of the full engine. */
export const enginePath: string;
/** The name of the rules' index. */
export const rules: string;
/** Runs Go's glue with this in place of the global object, so that it leaves nothing in the user's. */
export function goIn(scope: object): Go;
