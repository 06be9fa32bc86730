import type { Options } from 'tsup';

/** A top-level class as esbuild prints it. Parsing the chunks would take longer than the rest of the bundling. */
const CLASS = /^var ([\w$]+) = class(?: ([\w$]+))?((?: extends \S+)? \{\n.*?^\});$/gms;
const COMPUTED_KEY = /^ {2}(?:static |get )?\*?\[/m;

function tidy(_whole: string, name: string, alias: string | undefined, rest: string): string {
  // esbuild calls a class that refers to itself `_Name`, which users would see when they print an instance.
  const body = alias ? rest.replace(new RegExp(`\\b${alias}\\b`, 'g'), name) : rest;
  // It also keeps every class that has a computed key, such as a method for Node's `inspect`, with all that the class
  // refers to. No package has side effects, so users' bundlers are told that such a class may go when it is unused.
  return COMPUTED_KEY.test(body)
    ? `var ${name} = /* @__PURE__ */ (() => class ${name}${body})();`
    : `var ${name} = class${body};`;
}

export const tidyClasses: NonNullable<Options['plugins']>[number] = {
  name: 'tidy-classes',
  renderChunk: (code) => ({ code: code.replace(CLASS, tidy) }),
};
