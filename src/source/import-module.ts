/** The bundled command cannot use `import()`, so its build replaces this file. */
export function importModule(url: string): Promise<unknown> {
  return import(url);
}
