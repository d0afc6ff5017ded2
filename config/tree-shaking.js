const ENGINE = /\/src\/(linalg|control|formats|api)\//;

/**
 * Importing a module of the engine does nothing but define things. Told so, the bundler leaves out
 * whatever an importer of src/api does not use, and the page's first scripts hold no solver.
 */
export const treeshake = { moduleSideEffects: [{ test: ENGINE, sideEffects: false }] };
