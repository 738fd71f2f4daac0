/** The app's files that a feature's module imports. */
export type AppFileRole =
  'steps' | 'dictionary' | 'labels' | 'annotations' | 'helpers' | 'legacyAnnotations';
