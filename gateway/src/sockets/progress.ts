/** What the transport tells a shared execution past the engine, which drops a result's extensions. */
export interface Progress {
  /** Of the event that is on its way. */
  mark: string | undefined;
  /** The stream has ended only because its subgraph went away. */
  isCut: boolean;
}
