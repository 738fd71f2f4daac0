/** How far a page's labels reach. */
export interface LabelRules {
  entersShadowRoots: boolean;
  /** Whether `buttons` means the role, on a page that has no such attribute. */
  readsBareRoles: boolean;
  /** Rules that find more. A failure says so if they would have found the element. */
  wider?: LabelRules;
}

export const REALISTIC_LABELS: LabelRules = { entersShadowRoots: true, readsBareRoles: true };
export const PLAIN_LABELS: LabelRules = {
  entersShadowRoots: false,
  readsBareRoles: false,
  wider: REALISTIC_LABELS,
};
