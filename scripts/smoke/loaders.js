import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** The two ways to load a module by its name. */
export const LOADERS = {
  import: (name) => import(name),
  require: async (name) => require(name),
};
