// Stands for mathjs in the tests: the two factories that the bundle keeps. The whole takes each test file 2 s to load.
export { createParse } from "../node_modules/mathjs/lib/esm/expression/parse.js";
export { createUnitClass } from "../node_modules/mathjs/lib/esm/type/unit/Unit.js";
