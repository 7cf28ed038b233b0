// The part of .NET's dotnet.js that the engine's worker uses.

export interface Resources {
  lazyAssembly?: { virtualPath: string }[];
}

export interface Runtime {
  setModuleImports(name: string, functions: object): void;
  getAssemblyExports<T>(assembly: string): Promise<T>;
  getConfig(): { resources: Resources };
  runMain(): Promise<number>;
  /** Not a public API, but the only way to fetch an assembly late without Blazor. Every test of the notebook depends on it. */
  INTERNAL: { loadLazyAssembly(name: string): Promise<boolean> };
}

export interface Builder {
  withApplicationCulture(culture: string): Builder;
  /** Gives a script's address, or any other file's response. */
  withResourceLoader(
    load: (type: string, name: string, address: string, integrity: string) => string | Promise<Response>,
  ): Builder;
  withModuleConfig(config: {
    onDownloadResourceProgress(loaded: number, total: number): void;
    onExit(code: number): void;
    onAbort(reason: unknown): void;
  }): Builder;
  create(): Promise<Runtime>;
}
