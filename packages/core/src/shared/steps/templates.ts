// The templates that the build has compiled, by their text. Nothing is compiled at run time.

export interface CompiledTemplate {
  /** Ember's template factory. */
  factory?: object;
  /** One that invokes `this.emberYaddaRoot`, since older test helpers cannot render a component. */
  root?: object;
  /** Why it could not be compiled. */
  problem?: string;
  /** What it uses of a v2 addon's own, by names such as `component:user-card`. */
  registrations?: Record<string, object>;
}

export const templates = new Map<string, CompiledTemplate>();
